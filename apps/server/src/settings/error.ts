/** A setting that stops the start. The message is one line that names it. */
export class SettingError extends Error {
  override readonly name = "SettingError";

  constructor(setting: string, problem: string) {
    super(`${setting} ${problem}`);
  }
}
