// What the checks of nested integrals may cost together. Each of their points is a whole integration, or
// they are themselves made by the thousand, so without a common budget they would multiply the run's time.

import { COST_OF_CALL } from "../../../src/audit/meter.js";

/** The evaluations that any program is allowed: about half a second with cheap integrands. */
const ALLOWANCE = 5_000_000;
/** And so many for each of its own. */
const SHARE = 4;
/** This part of the allowance is kept for the first check at each site. */
const FOR_FIRST_CHECKS = 4_400_000;
/** Of that, this is kept for integrands that do not integrate. */
const FOR_INNERMOST = 400_000;
/** Calls that an exception has left are never seen to end. Beyond this depth they are forgotten. */
const DEEPEST = 64;

export class Nesting {
  private left = ALLOWANCE;
  /** The calls that have begun, with whether another has begun inside each. */
  private readonly open: { routine: string; isOuter: boolean }[] = [];

  begin(routine: string): void {
    const { open } = this;
    if (open.length === DEEPEST) open.length = 0;
    if (open.length > 0) open[open.length - 1].isOuter = true;
    open.push({ routine, isOuter: false });
  }

  /** Takes in the end of a call. Returns the number of calls around it, if it is part of a nested integral. */
  end(routine: string, evaluations: number): number | undefined {
    const { open } = this;
    let depth = open.length - 1;
    while (depth >= 0 && open[depth].routine !== routine) depth--;
    const isOuter = depth >= 0 && open[depth].isOuter;
    if (depth >= 0) open.length = depth;
    this.left += SHARE * (evaluations + COST_OF_CALL);
    return open.length > 0 || isOuter ? open.length : undefined;
  }

  allows(isFirstAtSite: boolean): boolean {
    return this.left > (isFirstAtSite ? 0 : FOR_FIRST_CHECKS);
  }

  /** The most that one check may spend on the integrals inside its integrand. */
  get budget(): number {
    return this.left - FOR_INNERMOST;
  }

  spend(evaluations: number): void {
    this.left -= evaluations;
  }
}
