import { type Failure, failureOf } from "../failure.ts";

/** As the envelope style of the REST API answers. */
export type Envelope<Data> =
  { success: true; data: Data; message?: string } | { success: false; error: Pick<Failure, "code" | "message"> };

/** An event handler has nobody to catch for it, so what these hooks hand out resolves either way. */
export async function inEnvelope<Data>(call: Promise<Data>, say?: (data: Data) => string): Promise<Envelope<Data>> {
  try {
    const data = await call;
    return { success: true, data, ...(say && { message: say(data) }) };
  } catch (error) {
    const { code, message } = failureOf(error);
    return { success: false, error: { code, message } };
  }
}
