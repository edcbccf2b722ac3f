import { pageOf } from "../common/page.js";
import type { Tally } from "./ledger.js";
import { describeCall, factsOf, factsOfSite, gapHeading, summaryOf } from "./text.js";

const CAPTION =
  "Solid: the integrand, without any weight. Dashed: what the routine's points suggest. Red: the missed part. The marks under the axis end the routine's own sub-intervals.";
const LEFT_OUT = "Any point at which the integrand has no finite value is left out.";

export function htmlOf(tally: Tally, remarks: readonly string[]): string {
  const sections = tally.siteReports.map((siteReport) => {
    const { finding, plots } = siteReport;
    return {
      verdict: finding.verdict,
      heading: describeCall(finding),
      facts: factsOf(siteReport),
      prose: finding.advice,
      plots,
      caption: `${plots.includes("polygon") ? CAPTION : "The integrand, without any weight."} ${LEFT_OUT}`,
    };
  });
  const gaps = tally.gaps.map((gap) => {
    const [verdict, heading] = gapHeading(gap);
    return { verdict, heading, facts: factsOfSite(gap), prose: gap.reason, plots: "", caption: "" };
  });
  return pageOf("audit", [...summaryOf(tally), ...remarks], [...sections, ...gaps]);
}
