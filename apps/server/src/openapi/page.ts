import { createHash } from "node:crypto";

/** Swagger UI searches the names of groups only. This plugin makes it search paths and summaries too. */
const SCRIPT = `
const holds = (phrase) => (entry) =>
  [entry.get("method"), entry.get("path"), entry.getIn(["operation", "summary"])].join(" ").toLowerCase().includes(phrase);
const opsFilter = (groups, phrase) => groups
  .map((group) => group.update("operations", (entries) => entries.filter(holds(phrase.toLowerCase()))))
  .filter((group) => group.get("operations").size > 0);
const search = ({ React: { createElement } }) => ({
  fn: { opsFilter },
  components: { FilterContainer: ({ layoutActions }) => createElement("div", { className: "wrapper" }, createElement("input", {
    type: "search", placeholder: "Search the routes", onChange: ({ target }) => layoutActions.updateFilter(target.value),
  })) },
});
document.documentElement.classList.toggle("dark-mode", matchMedia("(prefers-color-scheme: dark)").matches);
// Requests go to the address that the page was opened at, which is where the browser's cookie belongs.
const servers = [{ url: document.baseURI.slice(0, -1) }];
fetch("openapi.json").then((reply) => reply.json()).then((spec) =>
  SwaggerUIBundle({ spec: { ...spec, servers }, dom_id: "main", plugins: [search], filter: true, tryItOutEnabled: true }));`;

const STYLE = `body { margin: 0 } main .swagger-ui input[type=search] { width: 100%; max-width: none }
@media (width < 40rem) { .swagger-ui .opblock-tag small { display: none } }`;

const hashOf = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

export const PAGE_HEADERS: Record<string, string> = {
  "content-security-policy":
    `default-src 'none'; script-src 'self' ${hashOf(SCRIPT)}; style-src 'self' ${hashOf(STYLE)}; img-src data:; ` +
    "connect-src 'self'; base-uri 'self'; form-action 'none'; frame-ancestors 'none'",
  "referrer-policy": "same-origin",
  "x-frame-options": "DENY",
};

export const renderPage = (basePath: string): string => `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Tenure REST API</title><base href="${basePath}/"><link rel="icon" href="data:,">
<link rel="stylesheet" href="docs/swagger-ui.css"><style>${STYLE}</style>
<main></main><script src="docs/swagger-ui-bundle.js"></script><script>${SCRIPT}</script></html>`;
