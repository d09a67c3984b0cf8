import { useInsertionEffect } from "react";

/** Every `--tenure-*` property is the application's to set. The defaults follow the page's `color-scheme`. */
const CSS = `
.tenure {
  --_surface: var(--tenure-surface, light-dark(#fff, #181b1a));
  --_subtle: var(--tenure-subtle, light-dark(#f2f3f1, #222625));
  --_border: var(--tenure-border, light-dark(#e1e4e0, #2f3432));
  --_text: var(--tenure-text, light-dark(#181d1b, #e9ecea));
  --_muted: var(--tenure-muted, light-dark(#5b6460, #9ca6a1));
  --_accent: var(--tenure-accent, light-dark(#0c6b55, #5fd0ae));
  --_on-accent: var(--tenure-on-accent, light-dark(#fff, #08211a));
  --_danger: var(--tenure-danger, light-dark(#b3261e, #ff9288));
  --_warning: var(--tenure-warning, light-dark(#845400, #edbb5e));
  --_radius: var(--tenure-radius, 8px);
  color: var(--_text);
  font-family: var(--tenure-font, inherit);
  font-size: 0.875rem;
  line-height: 1.45;
}
/* Safari before 17.5 lacks light-dark(). Canvas and CanvasText follow the color scheme there too. */
@supports not (color: light-dark(#fff, #000)) {
  .tenure {
    --_surface: var(--tenure-surface, Canvas);
    --_subtle: var(--tenure-subtle, color-mix(in srgb, CanvasText 6%, Canvas));
    --_border: var(--tenure-border, color-mix(in srgb, CanvasText 14%, Canvas));
    --_text: var(--tenure-text, CanvasText);
    --_muted: var(--tenure-muted, color-mix(in srgb, CanvasText 66%, Canvas));
    --_accent: var(--tenure-accent, color-mix(in srgb, CanvasText 35%, #12a583));
    --_on-accent: var(--tenure-on-accent, Canvas);
    --_danger: var(--tenure-danger, color-mix(in srgb, CanvasText 30%, #ff392d));
    --_warning: var(--tenure-warning, color-mix(in srgb, CanvasText 45%, #e69500));
  }
}
.tenure, .tenure * { box-sizing: border-box; }
.tenure :where(p, h2, ul, dl, dd) { margin: 0; padding: 0; }
.tenure :focus-visible { outline: 2px solid var(--_accent); outline-offset: 2px; }
.tenure h2:focus-visible { outline: none; }
.tenure-title { font-size: 1.0625rem; font-weight: 600; letter-spacing: -0.01em; }
.tenure-name { font-size: 0.9375rem; font-weight: 600; }
.tenure-muted { color: var(--_muted); }
.tenure-unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }

.tenure-button {
  display: inline-flex; align-items: center; justify-content: center; min-height: 2.25rem; padding: 0 0.875rem;
  border: 1px solid var(--_border); border-radius: var(--_radius); background: var(--_surface); color: var(--_text);
  font: inherit; font-weight: 500; text-decoration: none; white-space: nowrap; cursor: pointer;
}
.tenure-button:hover { background: var(--_subtle); }
.tenure-button[aria-disabled="true"] { opacity: 0.6; cursor: progress; }
.tenure-button:disabled { opacity: 0.45; cursor: not-allowed; }
.tenure-caution { color: var(--_danger); }
.tenure-primary { --_fill: var(--_accent); }
.tenure-destructive { --_fill: var(--_danger); }
.tenure-primary, .tenure-destructive { border-color: transparent; background: var(--_fill); color: var(--_on-accent); }
.tenure-primary:hover, .tenure-destructive:hover { background: color-mix(in srgb, var(--_fill) 86%, var(--_text)); }

.tenure-card { border: 1px solid var(--_border); border-radius: calc(var(--_radius) * 1.5); background: var(--_surface); }
.tenure-card-head {
  display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 0.5rem;
  min-height: 3.75rem; padding: 0.75rem clamp(0.875rem, 3vw, 1.25rem);
}
.tenure .tenure-card-foot {
  padding: 0.75rem clamp(0.875rem, 3vw, 1.25rem); border-top: 1px solid var(--_border);
  color: var(--_muted); font-size: 0.8125rem;
}
.tenure-problem {
  display: flex; align-items: center; justify-content: space-between; gap: 0.75rem; color: var(--_danger);
}
.tenure-card > .tenure-problem {
  padding: 0.625rem clamp(0.875rem, 3vw, 1.25rem); border-top: 1px solid var(--_border);
  background: color-mix(in srgb, var(--_danger) 7%, var(--_surface));
}

.tenure-sessions { list-style: none; }
.tenure-session { container-type: inline-size; border-top: 1px solid var(--_border); list-style: none; }
.tenure-session-layout {
  display: grid; grid-template-columns: auto minmax(0, 1fr) auto; align-items: center; gap: 0.75rem;
  padding: 1rem clamp(0.875rem, 3vw, 1.25rem);
}
.tenure-device { overflow-wrap: anywhere; font-size: 0.8125rem; }
.tenure-device .tenure-name { display: flex; flex-wrap: wrap; align-items: center; gap: 0 0.5rem; }
.tenure-facts { display: grid; grid-area: 2 / 1 / auto / -1; grid-template-columns: repeat(3, 1fr); gap: 0.5rem; }
.tenure-facts dt { color: var(--_muted); font-size: 0.75rem; }
.tenure-facts dd { font-size: 0.8125rem; }
@container (min-width: 46rem) {
  .tenure-session-layout { grid-template-columns: auto minmax(0, 1fr) 22rem 5.5rem; gap: 0.875rem; }
  .tenure-facts { grid-area: auto; }
}
.tenure-icon {
  display: grid; flex: none; place-items: center; width: 2.5rem; height: 2.5rem;
  border-radius: calc(var(--_radius) * 1.25); background: var(--_subtle); color: var(--_muted);
}
.tenure-icon svg {
  width: 1.375rem; fill: none; stroke: currentColor; stroke-width: 1.6; stroke-linecap: round; stroke-linejoin: round;
}
.tenure-badge { padding: 0.0625rem 0.5rem; border-radius: 1rem; font-size: 0.75rem; font-weight: 500; white-space: nowrap; }
.tenure-badge, .tenure-session[data-current] .tenure-icon {
  background: color-mix(in srgb, var(--_accent) 12%, var(--_surface)); color: var(--_accent);
}
.tenure-warning, .tenure-impersonation {
  background: color-mix(in srgb, var(--_warning) 11%, var(--_surface)); color: var(--_warning); white-space: normal;
}
.tenure-impersonation {
  display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 0.5rem 1rem;
  padding: 0.625rem 0.875rem; border: 1px solid; border-radius: var(--_radius); overflow-wrap: anywhere;
}
.tenure-badge.tenure-plain { background: var(--_subtle); color: var(--_muted); }

.tenure-notice {
  display: flex; flex-wrap: wrap; align-items: center; gap: 0.75rem; padding: 0.875rem clamp(0.875rem, 3vw, 1.25rem);
  border: 1px solid color-mix(in srgb, var(--_danger) 35%, var(--_border)); border-radius: calc(var(--_radius) * 1.5);
  background: color-mix(in srgb, var(--_danger) 5%, var(--_surface));
}
.tenure-notice-message { display: flex; flex: 99 1 18rem; align-items: center; gap: 0.75rem; overflow-wrap: anywhere; }
.tenure-notice .tenure-icon { background: color-mix(in srgb, var(--_danger) 12%, var(--_surface)); color: var(--_danger); }
.tenure-notice-actions { display: flex; flex: auto; flex-wrap: wrap; gap: 0.5rem; }
.tenure-notice-actions > * { flex: auto; }
.tenure-notice > .tenure-problem { flex-basis: 100%; }

.tenure-dialog {
  width: min(25rem, 100vw - 2rem); max-width: none; margin: auto; padding: 1.5rem; overflow-wrap: anywhere;
  border: 1px solid var(--_border); border-radius: calc(var(--_radius) * 2); background: var(--_surface);
  box-shadow: 0 1.5rem 4rem -1rem #0006;
}
.tenure-dialog[open] { display: grid; gap: 0.5rem; }
.tenure-dialog::backdrop { background: #0b0f0d8c; backdrop-filter: blur(2px); }
.tenure-actions { display: flex; flex-wrap: wrap; gap: 0.5rem; margin-top: 0.875rem; }
.tenure-actions > * { flex: 1; min-height: 2.5rem; }
.tenure-countdown {
  display: block; margin-top: 0.5rem; color: var(--_text);
  font-size: 2.5rem; font-weight: 600; font-variant-numeric: tabular-nums; letter-spacing: -0.02em; line-height: 1.2;
}

.tenure-gate { display: grid; place-content: center; justify-items: center; gap: 0.5rem; padding: 4rem 1.5rem; text-align: center; }
.tenure-gate .tenure-button { margin-top: 0.5rem; }
.tenure-spinner {
  width: 1.5rem; height: 1.5rem; border: 2px solid var(--_border); border-top-color: var(--_accent); border-radius: 50%;
}
.tenure-skeleton {
  height: 4.75rem; border-top: 1px solid var(--_border); --_bar: linear-gradient(var(--_subtle) 0 0) no-repeat;
  background: var(--_bar) 1.25rem 1.125rem / 2.5rem 2.5rem, var(--_bar) 4.625rem 1.375rem / 10rem 0.75rem,
    var(--_bar) 4.625rem 2.625rem / 6rem 0.75rem;
}
@media (prefers-reduced-motion: no-preference) {
  .tenure-spinner { animation: tenure-spin 0.8s linear infinite, tenure-appear 0.2s 0.3s backwards; }
  .tenure-dialog[open] { animation: tenure-appear 0.15s; }
}
@keyframes tenure-spin { to { rotate: 1turn; } }
@keyframes tenure-appear { from { opacity: 0; } }
`;

let sheet: CSSStyleSheet | undefined;

/** A constructed sheet needs no CSS import, and passes a content security policy that forbids `<style>`. */
export function useStyles(): void {
  useInsertionEffect(() => {
    // A test's simulated DOM may have no such sheets, and has no use for them.
    if (sheet || !document.adoptedStyleSheets) return;
    sheet = new CSSStyleSheet();
    sheet.replaceSync(CSS);
    document.adoptedStyleSheets = [sheet, ...document.adoptedStyleSheets];
  }, []);
}
