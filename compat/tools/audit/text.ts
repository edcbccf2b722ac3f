// The report in words.

import { block, counted, type Facts, listed, printable, short, wrap } from "../common/words.js";
import { type Coverage, type SiteReport, type Finding, type Tally, VERDICTS } from "./ledger.js";

function outcomeOf({ calls, checked, siteReports, gaps }: Tally): string {
  const tallies = VERDICTS.flatMap((verdict) => {
    const sites = siteReports.filter(({ finding }) => finding.verdict === verdict).length;
    return sites > 0 ? `${counted(sites, "site")} ${verdict}` : [];
  });
  if (tallies.length > 0) return listed(tallies);
  if (checked === 0) return "nothing was checked";
  if (gaps.length > 0) return "the checked calls are right, but the audit is incomplete";
  return checked < calls ? "nothing found in that sample" : "nothing found";
}

export function summaryOf(tally: Tally): string[] {
  const { calls, checked, unsampled, extraEvaluations, siteReports, gaps } = tally;
  if (calls + siteReports.length + gaps.length === 0) {
    return ["Audit: the program made no integration with this library, so nothing was checked."];
  }
  const partly = gaps.filter(({ hasVerdict }) => hasVerdict).length;
  return [
    `Audit: ${counted(calls, "call")}, ${checked} checked and ${calls - checked} unchecked; ${outcomeOf(tally)}.`,
    unsampled > 0 ? `The sample left out ${counted(unsampled, "call")} at busy sites.` : "",
    gaps.length > partly
      ? `No call could be checked at ${counted(gaps.length - partly, "site")}.`
      : "",
    partly > 0 ? `Some calls could not be checked at ${counted(partly, "site")}.` : "",
    `It made ${counted(extraEvaluations, "extra evaluation")} of the integrands.`,
  ].filter(Boolean);
}

export const gapHeading = ({
  routine,
  site,
  hasVerdict,
}: Coverage): [label: string, call: string] => [
  hasVerdict ? "incomplete" : "unchecked",
  `${routine} at ${site}`,
];

export function factsOfSite({ source, callers }: Pick<Coverage, "source" | "callers">): Facts {
  return [
    ...(source === "" ? [] : [["source", source] as const]),
    ...callers.map((caller) => ["from", caller] as const),
  ];
}

export function describeCall({ routine, site, occurrences }: Finding): string {
  return `${routine} at ${site}${occurrences > 1 ? ` (${occurrences} calls, the worst shown)` : ""}`;
}

/** The value to the digits that its error leaves, and an error that covers that rounding too. */
export function describeFound({
  found,
  foundError,
}: Pick<Finding, "found" | "foundError">): string {
  if (Number.isNaN(found)) return "no second opinion";
  const digits = Math.min(
    Math.max(Math.ceil(Math.log10(Math.abs(found) / foundError)) + 1 || 1, 2),
    12,
  );
  const error = foundError + Math.abs(Number(found.toPrecision(digits)) - found);
  const unit = 10 ** Math.floor(Math.log10(error));
  return `${short(found, digits)} ± ${short(Math.ceil(error / unit) * unit || 0, 1)}`;
}

export function factsOf({ finding, source, problem }: SiteReport): Facts {
  const facts: Facts = [
    ...factsOfSite({ source, callers: finding.callers }),
    ["asked", problem],
    ["claimed", short(finding.claimed, 12)],
    ["found", describeFound(finding)],
  ];
  return facts.filter(([, value]) => value !== "");
}

export function textOf(tally: Tally, remarks: readonly string[]): string {
  const gaps = tally.gaps.map((gap) => {
    const [label, call] = gapHeading(gap);
    return block(`${label.toUpperCase()}: ${call}`, factsOfSite(gap), gap.reason);
  });
  const blocks = tally.siteReports.map((siteReport) =>
    block(
      `${siteReport.finding.verdict.toUpperCase()}: ${describeCall(siteReport.finding)}`,
      factsOf(siteReport),
      siteReport.finding.advice,
    ),
  );
  return [
    [...summaryOf(tally), ...remarks.flatMap(wrap)].map(printable).join("\n"),
    ...blocks,
    ...gaps,
  ].join("\n\n");
}
