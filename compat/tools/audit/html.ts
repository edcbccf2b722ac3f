import { pageOf } from "../common/page.js";
import type { Counts, Exhibit } from "./ledger.js";
import { describeCall, factsOf, summaryOf } from "./text.js";

const CAPTION =
  "Solid: the integrand, without any weight. Dashed: what the routine's points suggest. Red: the missed part. The marks under the axis end the routine's own sub-intervals.";

export function htmlOf(
  counts: Counts,
  exhibits: readonly Exhibit[],
  remarks: readonly string[],
): string {
  const sections = exhibits.map((exhibit) => {
    const { finding, plots } = exhibit;
    return {
      verdict: finding.verdict,
      heading: describeCall(finding),
      facts: factsOf(exhibit),
      prose: finding.advice,
      plots,
      caption: CAPTION,
    };
  });
  return pageOf("audit", [...summaryOf(counts, exhibits), ...remarks], sections);
}
