// The guide's protected page, at a path that the proxy's matcher misses.
export { default } from "../account/page";
