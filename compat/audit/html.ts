// The report as one page, with no script and nothing to fetch.
import type { Exhibit, Ledger } from "./ledger.js";
import { plotsOf } from "./plot.js";
import { describeCall, describeValues, headline } from "./text.js";

const STYLE = `
:root { color-scheme: light dark; --ink: light-dark(#1c2430, #e4e8ee); --faint: light-dark(#667085, #98a2b3); }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; color: var(--ink); }
h1 { font-size: 1.5rem; } h2 { font-size: 1.05rem; margin: 0; overflow-wrap: anywhere; }
section { border-left: 5px solid var(--tone); padding: 0.25rem 0 0.25rem 1rem; margin: 2rem 0; }
.wrong { --tone: #d92d20; } .doubtful { --tone: #dc6803; } .warned { --tone: #667085; }
h2 b { color: var(--tone); text-transform: uppercase; margin-right: 0.5em; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0 1rem; } dt { color: var(--faint); }
dd { margin: 0; font-family: ui-monospace, monospace; }
figure { display: flex; flex-wrap: wrap; gap: 0.5rem; margin: 0; } svg { flex: 1 1 20rem; min-width: 0; }
figcaption { flex-basis: 100%; color: var(--faint); font-size: 0.9rem; }
text { font-size: 12px; fill: var(--faint); } .title { fill: var(--ink); font-size: 13px; }
polyline, path { fill: none; } .axis { stroke: var(--faint); } .integrand { stroke: var(--ink); stroke-width: 1.5; }
.believed, .spans { stroke: #2e90fa; stroke-width: 1.5; } .believed { stroke-dasharray: 4 3; }
.missed { fill: #f04438; opacity: 0.45; } .band { fill: #f04438; opacity: 0.08; }`;

const CAPTION =
  "Solid: the integrand, without any weight. Dashed: what the routine's points suggest. Red: the missed part. The marks under the axis end the routine's own sub-intervals.";

const escape = (text: string): string =>
  text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

function sectionOf({ finding, picture }: Exhibit): string {
  return `<section class="${finding.verdict}">
<h2><b>${finding.verdict}</b> ${escape(describeCall(finding))}</h2>
<dl>${describeValues(finding)
    .map(([label, value]) => `<dt>${label}</dt><dd>${escape(value)}</dd>`)
    .join("")}</dl>
<p>${escape(finding.advice)}</p>
${picture ? `<figure>${plotsOf(picture)}<figcaption>${CAPTION}</figcaption></figure>` : ""}
</section>`;
}

export function htmlOf(
  counts: Pick<Ledger, "calls" | "checked">,
  exhibits: readonly Exhibit[],
): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Audit of integrals</title>
<style>${STYLE}</style>
<h1>Audit of integrals</h1>
<p>${escape(
    headline(
      counts,
      exhibits.map(({ finding }) => finding),
    ),
  )}</p>
${exhibits.map(sectionOf).join("\n")}
</html>
`;
}
