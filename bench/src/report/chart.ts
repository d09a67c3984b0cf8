import type { LoadName } from "../parts.ts";
import { DATABASE_NAMES, labelOf, whole } from "./format.ts";
import { type DatabaseResults, figureOf } from "./results.ts";

interface Bar {
  label: string;
  /** A class of the style sheet. */
  owner: "tenure" | "peer" | "ceiling";
  rate: number;
}

/** A bar with no label of its own has the one that the tables use. */
type Choice = Pick<Bar, "owner"> & { name: LoadName; label?: string };

const APPLICATION: Choice[] = [
  { name: "express-none", owner: "ceiling" },
  { name: "express-tenure", owner: "tenure" },
  { name: "express-session", owner: "peer" },
];

const CHECKS: Choice[] = [
  { name: "empty-route", label: "Fastify route that does nothing", owner: "ceiling" },
  { name: "session", label: "Tenure /api/auth/session", owner: "tenure" },
  { name: "verify", label: "Tenure /api/auth/verify", owner: "tenure" },
  { name: "current", label: "Tenure /api/auth/sessions/current", owner: "tenure" },
  { name: "better-auth-cached", label: "Better Auth with its cookie cache", owner: "peer" },
  { name: "better-auth", label: "Better Auth", owner: "peer" },
];

const SECTIONS: [string, Choice[]][] = [
  ["An Express route", APPLICATION],
  ["Session checks", CHECKS],
];

const TITLE = "Requests a second, on one core";
const WIDTH = 760;
const MARGIN = 24;
const BARS_AT = 320;
const LONGEST = 355;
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

/** Every bar has its name and its figure beside it, so colour carries nothing alone. A section has one scale, from zero. */
export function chartOf(databases: DatabaseResults[]): string {
  const groups = SECTIONS.flatMap(([section, choices]) => {
    const measured = databases.map(({ database, samples }) => ({
      name: `${section}, with Tenure on ${DATABASE_NAMES[database]}`,
      bars: choices
        .map(({ name, owner, label = labelOf(name, database) }) => ({
          label,
          owner,
          rate: figureOf(samples, name, "rate"),
        }))
        .filter(({ rate }) => rate > 0),
    }));
    const highest = Math.max(...measured.flatMap(({ bars }) => bars.map(({ rate }) => rate)));
    return measured.filter(({ bars }) => bars.length > 0).map((group) => ({ ...group, highest }));
  });
  const description = groups
    .map(({ name, bars }) => `${name}: ${bars.map(({ label, rate }) => `${label}, ${whole(rate)}`).join("; ")}.`)
    .join(" ");

  const shapes: string[] = [];
  let y = 60;
  for (const { name, bars, highest } of groups) {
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
