import { OWN_LOOP } from "../arguments/marks.js";

/** A caller's callback, as the library holds it. Nothing is assumed of what it returns. */
export type AnyFunction = (...values: unknown[]) => unknown;

/**
 * Remembering a function costs more than looking up its source, and a parameter sweep makes a new
 * one for each call. So only one miss in this many is remembered.
 */
const REMEMBER_EVERY = 64;

/** Bound functions cannot be told apart by their source, so a sweep could use up every loop. */
const BOUND_SHARE = 1 / 4;
const BOUND_SOURCE = /^function ?\(\) \{\s*\[native code\]/;

interface Assignment<Loop> {
  /** Undefined for the source of the bound functions, each of which needs a loop of its own. */
  readonly loop: Loop | undefined;
  misses: number;
}

/**
 * Gives each callback a copy of its sampling loop.
 *
 * V8 inlines a callback only at a call site that has seen a single function literal. Elsewhere it
 * makes a full call and boxes the argument and the result, which costs more than most integrands.
 * The copies are the same text, so the choice affects nothing but speed. No function is kept alive.
 */
export class LoopBank<Loop> {
  private readonly byIdentity = new WeakMap<AnyFunction, Loop>();
  private readonly bySource = new Map<string, Assignment<Loop>>();
  private readonly shared: Assignment<Loop>;
  private lastSource = "";
  private lastAssignment: Assignment<Loop>;
  private used = 0;
  private usedByBound = 0;

  /** @param loops - The copies. The last serves all callbacks that come too late for their own. */
  constructor(private readonly loops: readonly Loop[]) {
    this.shared = this.lastAssignment = { loop: loops[loops.length - 1], misses: 0 };
  }

  loopFor(f: AnyFunction): Loop {
    return this.knownLoopFor(f) ?? this.assign(f);
  }

  knownLoopFor(f: unknown): Loop | undefined {
    return this.byIdentity.get(f as AnyFunction);
  }

  assign(f: AnyFunction): Loop {
    const own = (f as { [OWN_LOOP]?: Loop })[OWN_LOOP];
    if (own) return own;
    const source = Function.prototype.toString.call(f);
    // Comparing with the last source costs a third of what hashing it does.
    if (source !== this.lastSource) {
      this.lastSource = source;
      this.lastAssignment = this.bySource.get(source) ?? this.open(source);
    }
    let assignment = this.lastAssignment;
    if (assignment.loop === undefined) {
      const hasQuota = this.usedByBound < BOUND_SHARE * (this.loops.length - 1);
      if (hasQuota) this.usedByBound++;
      assignment = hasQuota ? { loop: this.take(), misses: 0 } : this.shared;
    }
    const loop = assignment.loop as Loop;
    if (assignment.misses++ % REMEMBER_EVERY === 0) this.byIdentity.set(f, loop);
    return loop;
  }

  private open(source: string): Assignment<Loop> {
    if (this.used === this.loops.length - 1) return this.shared;
    const assignment = { loop: BOUND_SOURCE.test(source) ? undefined : this.take(), misses: 0 };
    this.bySource.set(source, assignment);
    return assignment;
  }

  private take(): Loop {
    return this.loops[this.used < this.loops.length - 1 ? this.used++ : this.used];
  }
}
