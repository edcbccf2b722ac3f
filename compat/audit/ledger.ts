import type { Judgement, Picture } from "./judgement.js";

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

export interface Exhibit {
  readonly finding: Finding;
  readonly picture: Picture | undefined;
}

/** The gravest first. */
export const VERDICTS = ["wrong", "doubtful", "warned"];

function discrepancy({ claimed, found }: Pick<Finding, "claimed" | "found">): number {
  return Math.abs(claimed - found) / Math.max(Math.abs(claimed), Math.abs(found)) || 0;
}

/** The counts and the findings of one audit. */
export class Ledger {
  calls = 0;
  checked = 0;
  private readonly bySite = new Map<string, Exhibit>();

  enter(verdict: Finding["verdict"], routine: string, site: string, judgement: Judgement): void {
    const key = `${verdict} ${routine} ${site}`;
    const before = this.bySite.get(key);
    const { claimed, found, foundError, advice, picture } = judgement;
    const latest = {
      finding: { verdict, routine, site, occurrences: 1, claimed, found, foundError, advice },
      picture,
    };
    const worst = !before || discrepancy(judgement) > discrepancy(before.finding) ? latest : before;
    this.bySite.set(key, {
      ...worst,
      finding: { ...worst.finding, occurrences: (before?.finding.occurrences ?? 0) + 1 },
    });
  }

  /** Worst first. */
  get exhibits(): Exhibit[] {
    return [...this.bySite.values()].sort(
      ({ finding: one }, { finding: other }) =>
        VERDICTS.indexOf(one.verdict) - VERDICTS.indexOf(other.verdict) ||
        discrepancy(other) - discrepancy(one),
    );
  }
}
