// A report as one page, with no script and nothing to fetch.

import type { Facts } from "./words.js";

const STYLE = `
:root { color-scheme: light dark; --ink: light-dark(#1c2430, #e4e8ee); --faint: light-dark(#667085, #98a2b3); }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; color: var(--ink); }
h1 { font-size: 1.5rem; } h2 { font-size: 1.05rem; margin: 0; overflow-wrap: anywhere; }
section { border-left: 5px solid var(--tone); padding: 0.25rem 0 0.25rem 1rem; margin: 2rem 0; }
.wrong, .differs { --tone: #d92d20; } .doubtful { --tone: #dc6803; } .warned, .unchecked, .incomplete { --tone: #667085; }
h2 b { color: var(--tone); text-transform: uppercase; margin-right: 0.5em; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0 1rem; } dt { color: var(--faint); }
dd { margin: 0; font-family: ui-monospace, monospace; overflow-wrap: anywhere; }
figure { display: flex; flex-wrap: wrap; gap: 0.5rem; margin: 0; } .panel { flex: 1 1 20rem; min-width: 0; }
figcaption { flex-basis: 100%; } figcaption, .notes { color: var(--faint); font-size: 0.9rem; }
.title { font-size: 0.9rem; } .plot { font-size: 12px; } text { fill: var(--faint); }
svg { display: block; overflow: visible; } svg * { vector-effect: non-scaling-stroke; stroke-linejoin: round; }
polyline, path { fill: none; } .axis { stroke: var(--faint); } .integrand { stroke: var(--ink); stroke-width: 1.5; }
.believed, .spans { stroke: #2e90fa; stroke-width: 1.5; } .believed { stroke-dasharray: 4 3; }
.gap { stroke: #f04438; stroke-width: 1.5; } .dots { stroke-width: 3; stroke-linecap: round; stroke-dasharray: none; }
.envelope { fill-opacity: 0.3; stroke-width: 0.75; } .integrand.envelope { fill: var(--ink); }
.believed.envelope { fill: #2e90fa; } .gap.envelope { fill: #f04438; } .lacking { stroke: #dc6803; stroke-width: 2; opacity: 0.6; }
.missed { fill: #f04438; opacity: 0.45; } .band { fill: #f04438; opacity: 0.08; }`;

const TITLES = { audit: "Audit of integrals", compare: "Comparison of integrals" };

const opening = (title: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>`;

/** Whether a file that begins so is a page of ours, and may be replaced. */
export const isReportPage = (start: string): boolean =>
  Object.values(TITLES).some((title) => start.startsWith(opening(title)));

const escape = (text: string): string =>
  text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

export interface Section {
  readonly verdict: string;
  readonly heading: string;
  readonly facts: Facts;
  readonly prose: string;
  /** HTML, or nothing. */
  readonly plots: string;
  readonly caption: string;
}

function sectionOf({ verdict, heading, facts, prose, plots, caption }: Section): string {
  return `<section class="${verdict}">
<h2><b>${verdict}</b> ${escape(heading)}</h2>
<dl>${facts.map(([label, value]) => `<dt>${escape(label)}</dt><dd>${escape(value)}</dd>`).join("")}</dl>
<p>${escape(prose)}</p>
${plots && `<figure>${plots}<figcaption>${caption}</figcaption></figure>`}
</section>`;
}

export function pageOf(
  kind: keyof typeof TITLES,
  summary: readonly string[],
  sections: readonly Section[],
): string {
  return `${opening(TITLES[kind])}
<style>${STYLE}</style>
<h1>${TITLES[kind]}</h1>
${summary.map((sentence) => `<p>${escape(sentence)}</p>`).join("\n")}
${sections.map(sectionOf).join("\n")}
</html>
`;
}
