import { readFile, stat } from "node:fs/promises";
import type { Location } from "@tenure/core";
import { SettingError } from "../settings/error.ts";
import { LocationDatabase } from "./database.ts";

/** The operator's location file, which is held in memory and read again when it has been replaced. */
export class LocationFile {
  private database: LocationDatabase | undefined;
  private version = "";
  /** What is wrong with this version of the file, so that a damaged one is not read again and again. */
  private fault: SettingError | undefined;

  private constructor(private readonly path: string) {}

  /** Throws `SettingError` if the file is missing or damaged. */
  static async open(path: string): Promise<LocationFile> {
    const file = new LocationFile(path);
    await file.reload();
    return file;
  }

  locate(ipAddress: string): Location | null {
    return this.database?.locate(ipAddress) ?? null;
  }

  /** Throws while the file is missing or damaged. The last good one then stays in use. */
  async reload(): Promise<void> {
    const refuse = (error: NodeJS.ErrnoException): never => {
      throw this.problem(error.code === "ENOENT" ? "does not exist" : `cannot be read (${error.code})`);
    };
    const { ino, size, ctimeMs } = await stat(this.path).catch(refuse);
    const version = `${ino} ${size} ${ctimeMs}`;
    if (version !== this.version) {
      this.load(await readFile(this.path).catch(refuse));
      this.version = version;
    }
    if (this.fault) throw this.fault;
  }

  private load(bytes: Buffer): void {
    try {
      this.database = new LocationDatabase(bytes);
      this.fault = undefined;
    } catch {
      this.fault = this.problem("is damaged or is not in MaxMind DB format. If it is an archive, unpack it first.");
    }
  }

  private problem(text: string): SettingError {
    return new SettingError("TENURE_GEOIP_FILE", `names ${this.path}, which ${text}`);
  }
}
