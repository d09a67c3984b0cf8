const KEY = "tenure bounces";
const PERIOD = 15_000;
/** A link from another site takes one trip through the sign-in page to bring the cookie along. A third is a loop. */
const ALLOWED = 2;

function recentTrips(destination: URL): number[] {
  try {
    const [href, ...times] = (sessionStorage.getItem(KEY) ?? "").split(" ");
    return href === destination.href ? times.map(Number).filter((time) => Math.abs(Date.now() - time) < PERIOD) : [];
  } catch {
    // Storage is blocked only where cookies are, and then nobody is signed in to be sent on.
    return [];
  }
}

/** Whether this destination keeps sending the visitor back here, although they are signed in. */
export function isBouncing(destination: URL): boolean {
  return recentTrips(destination).length >= ALLOWED;
}

export function noteTrip(destination: URL): void {
  try {
    sessionStorage.setItem(KEY, [destination.href, ...recentTrips(destination), Date.now()].join(" "));
  } catch {
    // Full storage must not keep anyone from going on.
  }
}
