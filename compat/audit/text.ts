// The report in words.
import { listed, short } from "./judgement.js";
import { type Finding, type Ledger, VERDICTS } from "./ledger.js";

const WIDTH = 96;

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

export function headline(
  { calls, checked }: Pick<Ledger, "calls" | "checked">,
  findings: readonly Finding[],
): string {
  if (calls === 0 && findings.length === 0) {
    return "Audit: the program made no integration on this thread with this copy of the library.";
  }
  const tallies = VERDICTS.flatMap((verdict) => {
    const sites = findings.filter((finding) => finding.verdict === verdict).length;
    return sites > 0 ? `${counted(sites, "site")} ${verdict}` : [];
  });
  const outcome = tallies.length > 0 ? listed(tallies) : "nothing found";
  return `Audit: ${counted(calls, "call")}, ${checked} checked and ${calls - checked} unchecked; ${outcome}.`;
}

export function describeCall({ routine, site, occurrences }: Finding): string {
  return `${routine} at ${site}${occurrences > 1 ? ` (${occurrences} calls, the worst shown)` : ""}`;
}

export function describeValues({
  claimed,
  found,
  foundError,
}: Finding): [label: string, value: string][] {
  const digits = Math.ceil(Math.log10(Math.abs(found) / foundError)) || 1;
  const second = `${short(found, Math.min(Math.max(digits, 2), 12))} ± ${short(foundError, 1)}`;
  return [
    ["claimed", short(claimed, 12)],
    ["found", Number.isNaN(found) ? "no second opinion" : second],
  ];
}

/** A file name must not be able to steer the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, "\ufffd");

function wrap(text: string): string[] {
  return Array.from(
    text.matchAll(new RegExp(`\\S.{0,${WIDTH - 3}}(?=\\s|$)|\\S+`, "g")),
    ([line]) => line,
  );
}

export function textOf(
  counts: Pick<Ledger, "calls" | "checked">,
  findings: readonly Finding[],
): string {
  const blocks = findings.map((finding) => {
    const body = [
      ...describeValues(finding).map(([label, value]) => `${label.padEnd(8)}${value}`),
      ...wrap(finding.advice),
    ];
    return [
      `${finding.verdict.toUpperCase()}: ${describeCall(finding)}`,
      ...body.map((line) => `  ${line}`),
    ]
      .map(printable)
      .join("\n");
  });
  return [headline(counts, findings), ...blocks].join("\n\n");
}
