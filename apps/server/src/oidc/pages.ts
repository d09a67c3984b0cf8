// The two pages of the flow. They are plain HTML, so that they work where the web app is not served.
import { createHash } from "node:crypto";
import type { FastifyReply } from "fastify";

const STYLE = `
:root { color-scheme: light dark; --page: #f7f8f6; --card: #fff; --line: #e1e4e0; --text: #181d1b; --muted: #59625e;
  --accent: #0c6b55; --on-accent: #fff }
@media (prefers-color-scheme: dark) {
  :root { --page: #101312; --card: #181b1a; --line: #2b302e; --text: #e9ecea; --muted: #9ca6a1;
    --accent: #5fd0ae; --on-accent: #08211a }
}
body { margin: 0; padding: clamp(2rem, 13vh, 8rem) 1rem 2rem; background: var(--page); color: var(--text);
  font: 0.875rem / 1.45 system-ui, sans-serif }
main { box-sizing: border-box; max-width: 24rem; margin: auto; padding: clamp(1.25rem, 6vw, 2rem);
  border: 1px solid var(--line); border-radius: 12px; background: var(--card); overflow-wrap: anywhere }
h1 { margin: 0; font-size: 1.5rem; font-weight: 600; letter-spacing: -0.02em; line-height: 1.3 }
p { margin: 0.5rem 0 1.25rem; color: var(--muted) }
a { display: block; margin-top: 0.75rem; padding: 0.6rem; border: 1px solid var(--line); border-radius: 8px;
  color: inherit; font-weight: 500; text-align: center; text-decoration: none }
p + a { border-color: var(--accent); background: var(--accent); color: var(--on-accent) }
`;

const STYLE_HASH = createHash("sha256").update(STYLE).digest("base64");

const HEADERS = {
  "content-type": "text/html; charset=utf-8",
  "content-security-policy": `default-src 'none'; style-src 'sha256-${STYLE_HASH}'; frame-ancestors 'none'`,
  // The address of these pages holds the provider's code.
  "referrer-policy": "no-referrer",
};

interface Page {
  appName: string;
  title: string;
  text: string;
  /** The first is shown as the main action. */
  links: { label: string; href: string }[];
  /** The browser goes on to this address at once. */
  onwardTo?: string;
}

export function sendPage(reply: FastifyReply, { appName, title, text, links, onwardTo }: Page): FastifyReply {
  return reply.headers(HEADERS).send(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${onwardTo ? `<meta http-equiv="refresh" content="0;url=${asHtml(onwardTo)}">` : ""}
<title>${asHtml(`${title} · ${appName}`)}</title>
<style>${STYLE}</style>
<main>
<h1>${asHtml(title)}</h1>
<p>${asHtml(text)}</p>
${links.map(({ label, href }) => `<a href="${asHtml(href)}">${asHtml(label)}</a>`).join("\n")}
</main>
</html>
`);
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function asHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}
