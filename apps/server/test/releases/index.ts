export { frozenReleases } from "./frozen.ts";
export { startProviders } from "./stand-in.ts";
