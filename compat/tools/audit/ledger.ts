/**
 * What an audit has found at one call site, with one verdict.
 *
 * @public
 */
export interface Finding {
  /**
   * `"wrong"`: the call reported success, and a converged second opinion contradicts it.
   * `"doubtful"`: there is evidence against it. `"warned"`: the call itself ended with a code that is not 0.
   */
  readonly verdict: "wrong" | "doubtful" | "warned";
  /** The routine's short name. */
  readonly routine: string;
  /** The caller's `file:line`. */
  readonly site: string;
  /**
   * The `file:line`s through which the program reached `site`, innermost first. Calls that reach one
   * line through different callers are different sites.
   */
  readonly callers: readonly string[];
  /** How many calls there had this verdict. Of the first two kinds, only those that were checked count. */
  readonly occurrences: number;
  /** The result of the worst of them. */
  readonly claimed: number;
  /** The second opinion on it, or NaN if there is none. */
  readonly found: number;
  /** The error of the second opinion, or NaN. */
  readonly foundError: number;
  /** What was missed, where, and the change to the call that mends it. */
  readonly advice: string;
}

/**
 * A call site at which some or all of the calls could not be checked.
 *
 * @public
 */
export interface UncheckedSite {
  /** The routine's short name. */
  readonly routine: string;
  /** The caller's `file:line`. */
  readonly site: string;
  /** The `file:line`s through which the program reached `site`, innermost first. */
  readonly callers: readonly string[];
  /** Why, as a sentence. */
  readonly reason: string;
}

/** What the attempts to check one site have come to. `reason` is empty if none has failed. */
export interface Coverage extends UncheckedSite {
  readonly source: string;
  readonly hasVerdict: boolean;
}

/** A finding, with what a report shows beside it. */
export interface SiteReport {
  readonly finding: Finding;
  /** The line of source, and the call's limits and tolerances. Either may be empty. */
  readonly source: string;
  readonly problem: string;
  readonly plots: string;
}

/** `unsampled` counts the calls that were not in their site's sample. */
export const COUNTS = ["calls", "checked", "unsampled", "extraEvaluations"] as const;

export type Counts = Record<(typeof COUNTS)[number], number>;

/** All that a report says. */
export interface Tally extends Counts {
  readonly siteReports: readonly SiteReport[];
  readonly gaps: readonly Coverage[];
}

/** The gravest first. */
export const VERDICTS = ["wrong", "doubtful", "warned"];

function discrepancy({ claimed, found }: Pick<Finding, "claimed" | "found">): number {
  return Math.abs(claimed - found) / Math.max(Math.abs(claimed), Math.abs(found)) || 0;
}

/** The counts and the findings of one audit. */
export class Ledger implements Tally {
  calls = 0;
  checked = 0;
  unsampled = 0;
  extraEvaluations = 0;
  readonly bySite = new Map<string, SiteReport>();
  readonly coverage = new Map<string, Coverage>();

  cover(attempt: Coverage): void {
    const key = [attempt.routine, attempt.site, ...attempt.callers].join("\n");
    const before = this.coverage.get(key);
    const hasVerdict = attempt.hasVerdict || before?.hasVerdict === true;
    const reason = before?.reason || attempt.reason;
    if (before?.hasVerdict !== hasVerdict || before.reason !== reason) {
      this.coverage.set(key, { ...attempt, hasVerdict, reason });
    }
  }

  /** The sites at which a check has failed. Those without any verdict come first. */
  get gaps(): Coverage[] {
    return [...this.coverage.values()]
      .filter(({ reason }) => reason !== "")
      .sort((one, other) => Number(one.hasVerdict) - Number(other.hasVerdict));
  }

  /** @param complete - Makes the rest of the site's report, which is needed only for the worst call of a site. */
  enter(finding: Finding, complete: () => Omit<SiteReport, "finding">): void {
    const key = [finding.verdict, finding.routine, finding.site, ...finding.callers].join("\n");
    const before = this.bySite.get(key);
    const worst =
      !before || discrepancy(finding) > discrepancy(before.finding)
        ? { ...complete(), finding }
        : before;
    const occurrences = (before?.finding.occurrences ?? 0) + finding.occurrences;
    this.bySite.set(key, { ...worst, finding: { ...worst.finding, occurrences } });
  }

  /** Worst first. */
  get siteReports(): SiteReport[] {
    return [...this.bySite.values()].sort(
      ({ finding: one }, { finding: other }) =>
        VERDICTS.indexOf(one.verdict) - VERDICTS.indexOf(other.verdict) ||
        discrepancy(other) - discrepancy(one),
    );
  }
}
