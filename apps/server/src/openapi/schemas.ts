import { z } from "zod";
import type { Schema } from "./model.ts";

/** Turns zod shapes into JSON Schema, and gathers those that have a name for `components`. */
export class Schemas {
  readonly named: Record<string, Schema> = {};

  of(shape: z.ZodType): Schema {
    // As input for replies too: that leaves an object open to new fields unless its shape is strict.
    const generated = z.toJSONSchema(shape, { io: "input", override: ({ jsonSchema }) => dropNoise(jsonSchema) });
    const relinked: Schema = JSON.parse(JSON.stringify(generated).replaceAll('"#/$defs/', '"#/components/schemas/'));
    const { $schema: _, $defs, ...schema } = relinked;
    Object.assign(this.named, $defs);
    return schema;
  }
}

function dropNoise(schema: Schema): void {
  // A time has its `format`, and an email's pattern holds only once it is trimmed.
  delete schema.pattern;
  if (schema.minimum === Number.MIN_SAFE_INTEGER) delete schema.minimum;
  if (schema.maximum === Number.MAX_SAFE_INTEGER) delete schema.maximum;
}
