import { type Failure, failureOf } from "../failure.ts";

/** As the envelope style of the REST API answers. */
export type Envelope<Data> =
  { success: true; data: Data; message?: string } | { success: false; error: Pick<Failure, "code" | "message"> };

/** These hooks' actions resolve even when they fail, because nothing would catch a rejection in an event handler. */
export async function inEnvelope<Data>(call: Promise<Data>, say?: (data: Data) => string): Promise<Envelope<Data>> {
  try {
    const data = await call;
    return { success: true, data, ...(say && { message: say(data) }) };
  } catch (error) {
    const { code, message } = failureOf(error);
    return { success: false, error: { code, message } };
  }
}
