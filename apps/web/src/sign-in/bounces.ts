const KEY = "tenure bounces";
const PERIOD = 15_000;
/** A link from another site passes through the sign-in page once, to pick up the cookie. A third pass means a loop. */
const ALLOWED = 2;

function recentTrips(place: string): number[] {
  try {
    const [href, ...times] = (sessionStorage.getItem(KEY) ?? "").split(" ");
    return href === place ? times.map(Number).filter((time) => Math.abs(Date.now() - time) < PERIOD) : [];
  } catch {
    // Storage is blocked only where cookies are, and then nobody is signed in to be sent on.
    return [];
  }
}

/** Whether the page at this address keeps sending the visitor back here. */
export function isBouncing(place: string): boolean {
  return recentTrips(place).length >= ALLOWED;
}

export function noteTrip(place: string): void {
  try {
    sessionStorage.setItem(KEY, [place, ...recentTrips(place), Date.now()].join(" "));
  } catch {
    // Full storage must not keep anyone from going on.
  }
}

export function forgetTrips(place: string): void {
  if (recentTrips(place).length > 0) sessionStorage.removeItem(KEY);
}
