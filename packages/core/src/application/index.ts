// The rules for an application's own requests and replies, which the adapters and the Fastify plugin share.
// Adapters also run in edge runtimes, so nothing in this folder may import the rest of core, or Node's modules.
export { FetchIncoming, type Incoming, isOnOwnHost, NodeIncoming, type NodeRequest } from "./incoming.ts";
export { NodeReply } from "./node-reply.ts";
export { forbidCaching, ReplyCookies } from "./reply-cookies.ts";
export { attributeOf, faultOf, nameOf, pairOf, splitByReplacement } from "./set-cookie.ts";
export { isSignInPage, isSignInUrl, redirectToSignIn, returnPathOf, safeNext, signInLocation } from "./sign-in-page.ts";
