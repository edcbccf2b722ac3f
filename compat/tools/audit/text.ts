// The report in words.

import { block, counted, type Facts, listed, printable, short, wrap } from "../common/words.js";
import { type Counts, type Exhibit, type Finding, VERDICTS } from "./ledger.js";

export function summaryOf(
  { calls, checked, extraEvaluations }: Counts,
  exhibits: readonly Exhibit[],
): string[] {
  if (calls === 0 && exhibits.length === 0) {
    return ["Audit: the program made no integration with this library, so nothing was checked."];
  }
  const tallies = VERDICTS.flatMap((verdict) => {
    const sites = exhibits.filter(({ finding }) => finding.verdict === verdict).length;
    return sites > 0 ? `${counted(sites, "site")} ${verdict}` : [];
  });
  const outcome =
    tallies.length > 0 ? listed(tallies) : checked > 0 ? "nothing found" : "nothing was checked";
  return [
    `Audit: ${counted(calls, "call")}, ${checked} checked and ${calls - checked} unchecked; ${outcome}.`,
    `It made ${counted(extraEvaluations, "extra evaluation")} of the integrands.`,
  ];
}

export function describeCall({ routine, site, occurrences }: Finding): string {
  return `${routine} at ${site}${occurrences > 1 ? ` (${occurrences} calls, the worst shown)` : ""}`;
}

/** The value to the digits that its error leaves, and an error that covers that rounding too. */
function describeFound({ found, foundError }: Finding): string {
  if (Number.isNaN(found)) return "no second opinion";
  const digits = Math.min(
    Math.max(Math.ceil(Math.log10(Math.abs(found) / foundError)) + 1 || 1, 2),
    12,
  );
  const error = foundError + Math.abs(Number(found.toPrecision(digits)) - found);
  const unit = 10 ** Math.floor(Math.log10(error));
  return `${short(found, digits)} ± ${short(Math.ceil(error / unit) * unit || 0, 1)}`;
}

export function factsOf({ finding, source, problem }: Exhibit): Facts {
  const facts: Facts = [
    ["source", source],
    ...finding.callers.map((caller) => ["from", caller] as const),
    ["asked", problem],
    ["claimed", short(finding.claimed, 12)],
    ["found", describeFound(finding)],
  ];
  return facts.filter(([, value]) => value !== "");
}

export function textOf(
  counts: Counts,
  exhibits: readonly Exhibit[],
  remarks: readonly string[],
): string {
  const blocks = exhibits.map((exhibit) =>
    block(
      `${exhibit.finding.verdict.toUpperCase()}: ${describeCall(exhibit.finding)}`,
      factsOf(exhibit),
      exhibit.finding.advice,
    ),
  );
  return [
    [...summaryOf(counts, exhibits), ...remarks.flatMap(wrap)].map(printable).join("\n"),
    ...blocks,
  ].join("\n\n");
}
