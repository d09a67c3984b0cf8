// Watches the page and the user's input. Outside a browser, only the clock is watched.

const INPUTS = ["pointerdown", "pointermove", "keydown", "wheel", "input"];
const INPUT_INTERVAL = 1_000;
const CLOCK_INTERVAL = 2_000;

/** Input inside an element with this attribute is not activity: reaching for "Sign out" must not renew. */
const IGNORED = "[data-tenure-passive]";

export function isVisible(): boolean {
  return typeof document !== "undefined" && document.visibilityState === "visible";
}

/** Not the opposite of `isVisible`: a React Native app has no page, so it is neither visible nor hidden. */
export function isHidden(): boolean {
  return typeof document !== "undefined" && !isVisible();
}

/** Listens on the window, which also sees the document's events on their way down. */
export function onPageEvent(types: string[], listener: (event: Event) => void): () => void {
  if (typeof document === "undefined") return () => {};
  const controller = new AbortController();
  const options = { capture: true, passive: true, signal: controller.signal };
  for (const type of types) window.addEventListener(type, listener, options);
  return () => controller.abort();
}

export function onInput(listener: () => void): () => void {
  let toldAt = Number.NEGATIVE_INFINITY;
  return onPageEvent(INPUTS, ({ target }) => {
    if (performance.now() - toldAt < INPUT_INTERVAL) return;
    if (target instanceof Element && target.closest(IGNORED)) return;
    toldAt = performance.now();
    listener();
  });
}

/** Notices that the machine slept or its clock was set. In both cases the wall clock moves further than the timers. */
export function onClockJump(listener: () => void): () => void {
  let origin = Date.now() - performance.now();
  const timer = setInterval(() => {
    const previous = origin;
    origin = Date.now() - performance.now();
    if (Math.abs(origin - previous) > CLOCK_INTERVAL) listener();
  }, CLOCK_INTERVAL);
  return () => clearInterval(timer);
}
