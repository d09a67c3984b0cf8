import type { Readable } from "node:stream";

/** Resolves once a program's output holds this text, and never if it does not. */
export function printed(output: Readable | null, text: string): Promise<true> {
  let heard = "";
  return new Promise((resolve) => {
    output?.on("data", (chunk) => {
      heard += chunk;
      if (heard.includes(text)) resolve(true);
    });
  });
}
