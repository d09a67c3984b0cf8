import { createHash } from "node:crypto";
import { Html, html, joined, prose } from "./html.ts";
import type { Content, OpenApiDocument, Operation, Reply } from "./model.ts";
import { shapeView } from "./shape-view.ts";
import { STYLES } from "./styles.ts";

/** The page runs no script and loads nothing. */
export const PAGE_HEADERS: Record<string, string> = {
  "content-security-policy": [
    "default-src 'none'",
    `style-src 'sha256-${createHash("sha256").update(STYLES).digest("base64")}'`,
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; "),
  "referrer-policy": "same-origin",
  "x-frame-options": "DENY",
};

interface Entry extends Operation {
  method: string;
  path: string;
}

interface Group {
  id: string;
  name: string;
  description?: string;
  entries: Entry[];
}

export function renderPage(document: OpenApiDocument): string {
  const { info, servers, components } = document;
  const groups = groupsOf(document);
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${info.title} REST API</title>
<link rel="icon" href="data:,">
<style>${new Html(STYLES)}</style>
</head>
<body>
<header>
  <h1>${info.title} REST API</h1>
  ${prose(info.description)}
  <p>Paths are under <code>${servers[0].url}</code>. For tools, there is the <a href="openapi.json">OpenAPI document</a>.</p>
</header>
${navigation(groups)}
<main>
  <section id="credentials"><h2>Credentials</h2>${credentials(document)}</section>
  ${groups.map(
    ({ id, name, description, entries }) =>
      html`<section id="${id}"><h2>${name}</h2>${prose(description)}${entries.map(operation)}</section>`,
  )}
  <section id="shapes"><h2>Shapes</h2>${Object.entries(components.schemas).map(
    ([name, schema]) => html`<article id="shape-${name}"><h3>${name}</h3>${shapeView(schema)}</article>`,
  )}</section>
</main>
</body>
</html>`.markup;
}

function groupsOf({ tags, paths }: OpenApiDocument): Group[] {
  const entries = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ ...operation, method, path })),
  );
  return tags.map((tag) => ({
    ...tag,
    id: tag.name.toLowerCase().replaceAll(" ", "-"),
    entries: entries.filter(({ tags }) => tags.includes(tag.name)),
  }));
}

function navigation(groups: Group[]): Html {
  const link = (entry: Entry): Html => html`<li><a href="#${entry.operationId}">${signature(entry)}</a></li>`;
  return html`<nav aria-label="Contents"><ul>
    <li><a href="#credentials">Credentials</a></li>
    ${groups.map(({ id, name, entries }) => html`<li><a href="#${id}">${name}</a><ul>${entries.map(link)}</ul></li>`)}
    <li><a href="#shapes">Shapes</a></li>
  </ul></nav>`;
}

function credentials({ components }: OpenApiDocument): Html {
  return html`<article><dl>${Object.values(components.securitySchemes).map((scheme) => {
    const sentAs = scheme.type === "http" ? "Authorization: Bearer" : `Cookie: ${scheme.name}`;
    return html`<dt><code>${sentAs}</code></dt><dd>${prose(scheme.description)}</dd>`;
  })}</dl></article>`;
}

function signature({ method, path }: Entry): Html {
  const segments = path.split(/(?=\/)/).map((segment) => html`${segment}<wbr>`);
  return html`<span class="method ${method}">${method.toUpperCase()}</span> <span class="path">${segments}</span>`;
}

function operation(entry: Entry): Html {
  const { parameters, requestBody } = entry;
  const { 200: success, ...failures } = entry.responses;
  const properties = Object.fromEntries(parameters?.map(({ name, schema }) => [name, schema]) ?? []);
  const headers = Object.keys(success?.headers ?? {}).map((name) => html`<code>${name}</code>`);
  return html`<article id="${entry.operationId}">
    <h3>${signature(entry)} <span class="needs">${needsOf(entry)}</span></h3>
    <p class="summary">${entry.summary}</p>
    ${prose(entry.description)}
    <div class="shapes">
      ${parameters && html`<div><h4>Path</h4>${shapeView({ properties, required: Object.keys(properties) })}</div>`}
      ${requestBody && html`<div><h4>Body${!requestBody.required && " (optional)"}</h4>${body(requestBody.content)}</div>`}
      ${success && html`<div><h4>Reply</h4>${body(success.content)}</div>`}
    </div>
    ${headers.length > 0 && html`<p class="headers">Reply headers: ${joined(headers, ", ")}</p>`}
    <details><summary>Errors: ${Object.keys(failures).join(", ")}</summary>${errors(failures)}</details>
  </article>`;
}

function needsOf({ security }: Operation): string {
  if (security.length === 0) return "Open";
  if (security.some((choice) => "apiKey" in choice)) return "API key";
  return security.some((choice) => Object.keys(choice).length === 0) ? "Session optional" : "Session";
}

function body(content: Content): Html[] {
  return Object.entries(content).map(([mediaType, { schema }]) =>
    mediaType === "application/json" ? shapeView(schema) : html`<pre>${mediaType}</pre>`,
  );
}

/** Statuses that share a body are listed together above it. */
function errors(failures: Record<string, Reply>): Html[] {
  const byBody = new Map<string, Html[]>();
  for (const [status, { description, content }] of Object.entries(failures)) {
    const { markup } = html`${body(content)}`;
    byBody.set(markup, [...(byBody.get(markup) ?? []), html`<dt>${status}</dt><dd>${prose(description)}</dd>`]);
  }
  return Array.from(byBody, ([markup, rows]) => html`<dl class="statuses">${rows}</dl>${new Html(markup)}`);
}
