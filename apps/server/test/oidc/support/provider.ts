import { generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { freePort } from "@tenure/testing";
import { decodeJwt, SignJWT } from "jose";
import Provider from "oidc-provider";

const CLIENT_ID = "tenure-client";
/** It has characters that must be encoded on their way to the provider. */
const CLIENT_SECRET = "a client_secret+for/tests";
const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });

const pageOf = (body: string) => `<!doctype html><html lang="en"><title>Provider</title>${body}</html>`;

const LOGIN_PAGE = pageOf(`<h1>The provider</h1><form method="post">
  <label>Account <input name="account"></label><button>Continue</button><button name="deny" value="1">Deny</button>
</form>`);

export type TestProvider = Awaited<ReturnType<typeof startProvider>>;

/**
 * The real `oidc-provider` on 127.0.0.1, with Tenure at `publicUrl` as its client. Any account can sign in, and has a
 * verified email at example.com unless `accounts` says otherwise. Its own pages are replaced, because they load fonts
 * from another host.
 */
export async function startProvider(publicUrl: string, client: object = {}) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const provider = new Provider(url, {
    clients: [
      {
        client_id: CLIENT_ID,
        client_secret: CLIENT_SECRET,
        redirect_uris: [`${publicUrl}/api/oidc/callback`],
        backchannel_logout_uri: `${publicUrl}/api/oidc/backchannel-logout`,
        backchannel_logout_session_required: true,
        ...client,
      },
    ],
    jwks: { keys: [{ ...privateKey.export({ format: "jwk" }), kid: "key-1" }] },
    cookies: { keys: ["a key for the provider's cookies"] },
    claims: { email: ["email", "email_verified"], profile: ["name", "groups"] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 3600, Interaction: 600, Session: 600 },
    findAccount: (_context, sub) => ({
      accountId: sub,
      claims: () => ({ sub, name: sub, email: `${sub}@example.com`, email_verified: true, ...state.accounts[sub] }),
    }),
    renderError(context, { error }) {
      context.body = pageOf(error);
    },
    features: {
      devInteractions: { enabled: false },
      claimsParameter: { enabled: true },
      backchannelLogout: { enabled: true },
      rpInitiatedLogout: {
        logoutSource(context, form) {
          context.body = pageOf(`${form}<button form="op.logoutForm" name="logout" value="yes">Sign out</button>`);
        },
        postLogoutSuccessSource(context) {
          context.body = pageOf("<h1>Signed out at the provider</h1>");
        },
      },
    },
  });

  const sign = (claims: object, key = privateKey) =>
    new SignJWT({ ...claims }).setProtectedHeader({ alg: "RS256", kid: "key-1" }).sign(key);

  const state = {
    url,
    settings: { TENURE_OIDC_ISSUER: url, TENURE_OIDC_CLIENT_ID: CLIENT_ID, TENURE_OIDC_CLIENT_SECRET: CLIENT_SECRET },
    /** Claims for userinfo, by account. */
    accounts: {} as Record<string, object>,
    /** Claims that replace those of each ID token, and the key that then signs it. */
    idToken: undefined as { claims?: object; key?: typeof privateKey } | undefined,
    /** The claims of the ID token that was issued last. */
    issued: {} as Record<string, unknown>,
    /** Paths that answer 503. */
    failing: undefined as RegExp | undefined,
    /** Paths whose answer breaks off after its first bytes. */
    breakingOff: undefined as RegExp | undefined,
    /** How many times someone was asked who they are. */
    prompts: 0,
    logoutToken(claims: object, key = privateKey) {
      const iat = Math.floor(Date.now() / 1000);
      const events = { "http://schemas.openid.net/event/backchannel-logout": {} };
      return sign({ iss: url, aud: CLIENT_ID, iat, exp: iat + 120, jti: randomUUID(), events, ...claims }, key);
    },
    close: () => new Promise<void>((resolve) => server.close(() => resolve()).closeAllConnections()),
  };

  provider.use(async (context, next) => {
    await next();
    if (!context.body?.id_token) return;
    state.issued = { ...decodeJwt(context.body.id_token), ...state.idToken?.claims };
    if (state.idToken) context.body.id_token = await sign(state.issued, state.idToken.key);
  });

  async function interact(request, response) {
    const { prompt, params, session } = await provider.interactionDetails(request, response);
    const finish = (result: object) => provider.interactionFinished(request, response, result);
    if (prompt.name === "consent") {
      const grant = new provider.Grant({ accountId: session.accountId, clientId: CLIENT_ID });
      grant.addOIDCScope(params.scope);
      return finish({ consent: { grantId: await grant.save() } });
    }
    if (request.method === "GET") {
      state.prompts++;
      return response.setHeader("content-type", "text/html").end(LOGIN_PAGE);
    }
    const form = new URLSearchParams(await text(request));
    return finish(form.has("deny") ? { error: "access_denied" } : { login: { accountId: form.get("account") } });
  }

  const answer = provider.callback();
  const server = createServer((request, response) => {
    if (state.failing?.test(request.url ?? "")) return response.writeHead(503).end();
    if (state.breakingOff?.test(request.url ?? "")) {
      return response.setHeader("content-type", "application/json").write("{", () => request.socket.end());
    }
    return request.url?.startsWith("/interaction/") ? interact(request, response) : answer(request, response);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return state;
}
