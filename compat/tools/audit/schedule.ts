// Which calls get a second opinion. A site is a call stack of a call, together with an integrand.

import { History, likenessOf } from "../../../src/audit/history.js";
import { type Claim } from "../../shared/exits/watched-call.js";
import { watch } from "../../shared/problems/watch.js";
import type { CallStack, CallStacks } from "../watching/call-stacks.js";
import type { Plan } from "./check.js";
import type { Adapter } from "./subjects.js";

/** Reading the call stack costs more than a short integration. After so many calls with one integrand… */
const CALLS_ALL_PLACED = 10_000;
/** …only one in this many is placed, and stands for the rest. So is any that stands out. */
const PLACE_EVERY = 127;
/** After a new call stack has turned up, so many calls are all placed again. */
const PLACED_AFTER_NEWS = 200;

/** Of the calls that stand out in the same manner, so many are checked. */
const ALIKE_CHECKED = 3;

interface Site {
  calls: number;
  nextCheck: number;
  readonly history: History;
}

class Integrand {
  calls = 0;
  allPlacedUntil = CALLS_ALL_PLACED;
  readonly history = new History();
  readonly sites = new Map<CallStack, Site>();
  readonly striking = new Map<string, number>();
}

/** A function is known by its text, since a sweep makes a new closure for each call. */
export function nameOfIntegrand({ f }: Adapter): string {
  const { program } = watch;
  // In a compiled program, the call and the depth of the stack tell most call stacks apart for nothing.
  if (program) return `${f?.address ?? 0} ${program.caller} ${program.depth}`;
  return f ? Function.prototype.toString.call(f) : "";
}

export class Schedule {
  private readonly byRoutine = new Map<string, Map<string, Integrand>>();
  private last: { routine: string; name: string; integrand: Integrand } | undefined;

  constructor(private readonly callStacks: CallStacks) {}

  /** The call stack of the call, if it is to be checked. */
  stackIfDue(
    { routine, values, errors, evaluations }: Claim,
    adapter: Adapter,
    lower: number,
    upper: number,
    { thinning, mostStriking }: Plan,
  ): CallStack | undefined {
    const integrand = this.integrandOf(routine, adapter);
    const isAllPlaced = ++integrand.calls <= integrand.allPlacedUntil;
    const isSampled = isAllPlaced || integrand.calls % PLACE_EVERY === 0;
    let strikes = integrand.history.strikes(values[0], errors[0], evaluations, lower, upper);
    if (!isSampled && !strikes) return undefined;

    const callStack = this.callStacks.current(routine);
    let site = integrand.sites.get(callStack);
    if (!site) {
      integrand.sites.set(callStack, (site = { calls: 0, nextCheck: 1, history: new History() }));
      integrand.allPlacedUntil = Math.max(
        integrand.allPlacedUntil,
        integrand.calls + PLACED_AFTER_NEWS,
      );
    }
    if (isAllPlaced && site.history.strikes(values[0], errors[0], evaluations, lower, upper)) {
      strikes = true;
    }
    site.calls += isSampled && !isAllPlaced ? PLACE_EVERY : 1;
    if (site.calls >= site.nextCheck) {
      const [first, share] = thinning;
      site.nextCheck = site.calls + (site.calls < first ? 1 : Math.ceil(share * site.calls));
      return callStack;
    }
    if (!strikes) return undefined;

    const likeness = likenessOf(values[0], evaluations, lower, upper);
    const before = integrand.striking.get(likeness) ?? 0;
    if (before === ALIKE_CHECKED || integrand.striking.size === mostStriking) return undefined;
    integrand.striking.set(likeness, before + 1);
    return callStack;
  }

  /** The call stack of a call that cannot be checked, if it has not been seen before. */
  stackIfNew(routine: string): CallStack | undefined {
    const integrand = this.integrandOf(routine, {});
    if (++integrand.calls > integrand.allPlacedUntil && integrand.calls % PLACE_EVERY !== 0) {
      return undefined;
    }
    const callStack = this.callStacks.current(routine);
    if (integrand.sites.has(callStack)) return undefined;
    integrand.sites.set(callStack, { calls: 0, nextCheck: 1, history: new History() });
    return callStack;
  }

  private integrandOf(routine: string, adapter: Adapter): Integrand {
    const name = nameOfIntegrand(adapter);
    if (this.last?.name === name && this.last.routine === routine) return this.last.integrand;
    const known = this.byRoutine.get(routine) ?? new Map<string, Integrand>();
    const integrand = known.get(name) ?? new Integrand();
    this.byRoutine.set(routine, known.set(name, integrand));
    this.last = { routine, name, integrand };
    return integrand;
  }
}
