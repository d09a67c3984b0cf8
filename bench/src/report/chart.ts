import type { LoadName } from "../options.ts";
import { DATABASE_NAMES, whole } from "./format.ts";
import { type DatabaseResults, figureOf } from "./results.ts";

interface Bar {
  label: string;
  /** A class of the style sheet. */
  owner: "tenure" | "peer" | "ceiling";
  rate: number;
}

const BARS: (Omit<Bar, "rate"> & { name: LoadName })[] = [
  { name: "empty-route", label: "Fastify route that does nothing", owner: "ceiling" },
  { name: "session", label: "Tenure /api/auth/session", owner: "tenure" },
  { name: "verify", label: "Tenure /api/auth/verify", owner: "tenure" },
  { name: "current", label: "Tenure /api/auth/sessions/current", owner: "tenure" },
  { name: "better-auth-cached", label: "Better Auth with its cookie cache", owner: "peer" },
  { name: "better-auth", label: "Better Auth", owner: "peer" },
];

const TITLE = "Session checks a second, on one core";
const WIDTH = 760;
const MARGIN = 24;
const BARS_AT = 290;
const LONGEST = 385;
const ROW = 28;

// It brings its own background: a page's theme need not be the one that the browser reports.
const STYLE = `
  svg { --paper: #fff; --ink: #1f2328; --faint: #59636e; --tenure: #0b62d6; --peer: #b45309 }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #f0f6fc; --faint: #9ea7b3; --tenure: #58a6ff; --peer: #f0a04b }
  }
  text { font: 14px system-ui, sans-serif; fill: var(--ink, #1f2328) }
  .title { font-size: 18px; font-weight: 600 }
  .strong { font-weight: 600 }
  .note { fill: var(--faint, #59636e) }
  .paper { fill: var(--paper, #fff) }
  .tenure { fill: var(--tenure, #0b62d6) }
  .peer { fill: var(--peer, #b45309) }
  .ceiling { fill: none; stroke: var(--faint, #59636e) }
`;

/** Every bar has its name and its figure beside it, so colour carries nothing alone. All share one scale from zero. */
export function chartOf(databases: DatabaseResults[]): string {
  const groups = databases.map(({ database, samples }) => ({
    name: DATABASE_NAMES[database],
    bars: BARS.map((bar) => ({ ...bar, rate: figureOf(samples, bar.name, "rate") })).filter(({ rate }) => rate > 0),
  }));
  const highest = Math.max(...groups.flatMap(({ bars }) => bars.map(({ rate }) => rate)));
  const description = groups
    .map(({ name, bars }) => `${name}: ${bars.map(({ label, rate }) => `${label}, ${whole(rate)}`).join("; ")}.`)
    .join(" ");

  const shapes: string[] = [];
  let y = 60;
  for (const { name, bars } of groups) {
    y += ROW + 10;
    shapes.push(`<text class="strong" x="${MARGIN}" y="${y}">${name}</text>`);
    for (const bar of bars) {
      y += ROW;
      shapes.push(...drawBar(bar, y, highest));
    }
  }
  const height = y + MARGIN + 4;

  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" aria-labelledby="title description">
<title id="title">${TITLE}</title>
<desc id="description">${description}</desc>
<style>${STYLE}</style>
<rect class="paper" width="${WIDTH}" height="${height}" rx="8"/>
<text class="title" x="${MARGIN}" y="38">${TITLE}</text>
<text class="note" x="${MARGIN}" y="60">100,000 stored sessions, 64 connections. Longer is better.</text>
${shapes.join("\n")}
</svg>
`;
}

function drawBar({ label, owner, rate }: Bar, baseline: number, highest: number): string[] {
  const length = Math.round((rate / highest) * LONGEST * 10) / 10;
  return [
    `<text x="${BARS_AT - 12}" y="${baseline}" text-anchor="end">${label}</text>`,
    `<rect class="${owner}" x="${BARS_AT}" y="${baseline - 14}" width="${length}" height="18" rx="2"/>`,
    `<text class="strong" x="${Math.round(BARS_AT + length) + 8}" y="${baseline}">${whole(rate)}</text>`,
  ];
}
