import { pageOf } from "../common/page.js";
import type { Tally } from "./ledger.js";
import { describeCall, factsOf, factsOfSite, gapHeading, summaryOf } from "./text.js";

const CAPTION =
  "Solid: the integrand, without any weight. Dashed: what the routine's points suggest. Red: the missed part. The marks under the axis end the routine's own sub-intervals.";

export function htmlOf(tally: Tally, remarks: readonly string[]): string {
  const sections = tally.exhibits.map((exhibit) => {
    const { finding, plots } = exhibit;
    return {
      verdict: finding.verdict,
      heading: describeCall(finding),
      facts: factsOf(exhibit),
      prose: finding.advice,
      plots,
      caption: plots.includes("polygon") ? CAPTION : "The integrand, without any weight.",
    };
  });
  const gaps = tally.gaps.map((gap) => {
    const [verdict, heading] = gapHeading(gap);
    return { verdict, heading, facts: factsOfSite(gap), prose: gap.reason, plots: "", caption: "" };
  });
  return pageOf("audit", [...summaryOf(tally), ...remarks], [...sections, ...gaps]);
}
