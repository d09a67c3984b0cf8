/** Text that is already HTML. Anything else that goes into a template is escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

type Part = Html | string | undefined | false | Part[];

export function html(template: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(template.map((markup, index) => markup + render(parts[index])).join(""));
}

function render(part: Part): string {
  if (part instanceof Html) return part.markup;
  if (Array.isArray(part)) return part.map(render).join("");
  return part ? part.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`) : "";
}

export function joined(items: Html[], separator: string): Html {
  return html`${items.map((item, index) => [index > 0 && separator, item])}`;
}

/** Paragraphs and code spans, which is all the CommonMark that the document uses. */
export function prose(text: string | undefined): Html {
  const spans = (line: string): Part => line.split("`").map((run, at) => (at % 2 ? html`<code>${run}</code>` : run));
  return html`${text?.split("\n\n").map((paragraph) => html`<p>${spans(paragraph)}</p>`)}`;
}
