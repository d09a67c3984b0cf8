/** On stderr, so that stdout holds the report alone. */
export function progress(message: string): void {
  const seconds = Math.floor(process.uptime());
  console.error(`[${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}] ${message}`);
}
