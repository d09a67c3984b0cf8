// Shows a schema as the TypeScript type that it stands for, which reads faster than a table of fields.
import { type Html, html, joined } from "./html.ts";
import type { Schema } from "./model.ts";

export function shapeView(schema: Schema): Html {
  return html`<pre>${typeOf(schema, "")}</pre>`;
}

function typeOf(schema: Schema["items"], indent: string): Html {
  if (typeof schema !== "object" || Array.isArray(schema)) return html`<span class="type">unknown</span>`;
  const name = schema.$ref?.split("/").at(-1);
  if (name) return html`<a href="#shape-${name}">${name}</a>`;

  const values = schema.const === undefined ? schema.enum : [schema.const];
  const choices =
    values?.map((value) => html`<span class="value">${JSON.stringify(value)}</span>`) ??
    schema.anyOf?.map((choice) => typeOf(choice, indent));
  if (choices) return joined(choices, " | ");
  if (schema.type === "array") return html`${typeOf(schema.items, indent)}[]`;
  if (Object.keys(schema.properties ?? {}).length > 0) return objectOf(schema, indent);
  return html`<span class="type">${[schema.type ?? "unknown"].flat().join(" | ")}</span>`;
}

function objectOf({ properties = {}, required = [] }: Schema, indent: string): Html {
  const inner = `${indent}  `;
  const lines = Object.entries(properties).map(([name, field]) => {
    const remark = typeof field === "object" && remarkOn(field);
    const comment = remark && html` <span class="remark">// ${remark}</span>`;
    return html`${inner}${name}${!required.includes(name) && "?"}: ${typeOf(field, inner)}${comment}\n`;
  });
  return html`{\n${lines}${indent}}`;
}

function remarkOn(field: Schema): string {
  const fallback = field.default === undefined ? undefined : `Default: ${JSON.stringify(field.default)}`;
  return [field.format === "date-time" && "ISO 8601", field.description, fallback].filter(Boolean).join(". ");
}
