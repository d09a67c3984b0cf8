/** Inline in the page, and allowed by its hash. The colours are the web app's. */
export const STYLES: string = `
:root {
  color-scheme: light dark;
  --page: #f7f8f6; --surface: #fff; --subtle: #f0f2ef; --border: #e1e4e0; --text: #181d1b; --muted: #59625e;
  --accent: #0c6b55; --blue: #1f55a8; --amber: #845400; --red: #b3261e;
  --mono: ui-monospace, Menlo, Consolas, "Liberation Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #101312; --surface: #181b1a; --subtle: #222625; --border: #2b302e; --text: #e9ecea; --muted: #9ca6a1;
    --accent: #5fd0ae; --blue: #8fb8ff; --amber: #edbb5e; --red: #ff9288;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 80rem; margin: 0 auto; padding: 0 clamp(0.875rem, 3vw, 2rem) 4rem;
  background: var(--page); color: var(--text); font: 0.9375rem/1.55 system-ui, sans-serif; overflow-wrap: anywhere;
}
h1, h2, h3, h4, p, ul, dl, dd, pre { margin: 0; padding: 0; }
h1 { font-size: 1.875rem; letter-spacing: -0.02em; }
h2 { font-size: 1.3125rem; letter-spacing: -0.01em; }
h3 { display: flex; align-items: baseline; flex-wrap: wrap; gap: 0.25rem 0.625rem; font-size: 1rem; }
h4 { margin-top: 1rem; color: var(--muted); font-size: 0.75rem; letter-spacing: 0.04em; text-transform: uppercase; }
p { max-width: 46rem; color: var(--muted); }
a { color: var(--accent); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
code, pre, .path, .method { font-family: var(--mono); }
code { color: var(--text); font-size: 0.875em; }
pre {
  margin-top: 0.375rem; padding: 0.75rem 0.875rem; border-radius: 6px; background: var(--subtle);
  font-size: 0.8125rem; white-space: pre-wrap;
}
.type { color: var(--blue); }
.value { color: var(--amber); }
.remark { color: var(--muted); }

header { padding-top: 2.5rem; }
header p { margin-top: 0.625rem; }
section { padding-top: 2.5rem; }
article {
  margin-top: 1rem; padding: clamp(0.875rem, 3vw, 1.25rem); scroll-margin-top: 1rem;
  border: 1px solid var(--border); border-radius: 10px; background: var(--surface);
}
article:target { border-color: var(--accent); }
.method { font-size: 0.75rem; font-weight: 700; }
h3 .method { padding: 0.125rem 0.5rem; border: 1px solid; border-radius: 5px; }
.get { color: var(--accent); }
.post { color: var(--blue); }
.delete { color: var(--red); }
.needs {
  margin-left: auto; padding: 0.125rem 0.625rem; border-radius: 1rem; background: var(--subtle);
  color: var(--muted); font-size: 0.75rem; font-weight: 500;
}
.summary { margin-top: 0.625rem; color: var(--text); }
.headers { margin-top: 0.75rem; font-size: 0.875rem; }
.shapes { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr)); column-gap: 1rem; }
details { margin-top: 0.625rem; font-size: 0.875rem; }
summary { padding: 0.25rem 0; color: var(--muted); cursor: pointer; }
dl { display: grid; column-gap: 1.25rem; }
dd + dt { margin-top: 0.625rem; }
.statuses { grid-template-columns: max-content 1fr; margin-top: 0.75rem; row-gap: 0.375rem; }
.statuses dt { margin-top: 0; font-weight: 600; }

nav ul { list-style: none; }
nav a { display: block; padding: 0.25rem 0.5rem; border-radius: 6px; color: var(--text); text-decoration: none; }
nav a:hover { background: var(--subtle); }
nav > ul > li > a { font-size: 0.875rem; font-weight: 600; }
nav ul ul a { display: grid; grid-template-columns: 3.25rem 1fr; color: var(--muted); font-size: 0.75rem; }

@media (width < 60rem) {
  nav > ul { display: flex; flex-wrap: wrap; gap: 0.5rem; margin-top: 1.25rem; }
  nav a { padding: 0.5rem 0.75rem; border: 1px solid var(--border); background: var(--surface); }
  nav ul ul { display: none; }
}
@media (width >= 60rem) {
  body { display: grid; grid-template: auto 1fr / 19rem minmax(0, 1fr); column-gap: 2.5rem; }
  header, main { grid-column: 2; }
  nav { grid-area: 1 / 1 / 3; position: sticky; top: 0; height: 100vh; padding: 2rem 0.25rem; overflow-y: auto; }
  nav > ul > li { margin-top: 0.625rem; }
  #credentials dl { grid-template-columns: max-content 1fr; row-gap: 0.5rem; }
  #credentials dt { margin-top: 0; }
}
`;
