// The lines that each exit prints, learnt by making the calls that lead to it.
import type { Diagnostic } from "../../compat/shared/exits/diagnostic.js";
import { SHARED_WATCH } from "../../compat/shared/exits/shared-watch.js";
import type { Values } from "../../compat/shared/families/family.js";
import { type FamilyName, familyNameOf, ROUTINES_OF } from "../../compat/shared/families/names.js";

export type LinesOf = (routine: string, reason: string) => string[];

const DIVERGING = { f: "1 / x", limit: 50 };
const CANCELLING = { f: "x[0] - 0.5" };
const OVERFLOWING = { f: "1e308", b: [100, 100] };
const LARGE_PRIME = 10_000_019;

/** Changes to the ordinary inputs for the messages that neither the reference data nor the triggers lead to. */
const RARE_CHANGES: Partial<Record<FamilyName, readonly Values[]>> = {
  general: [DIVERGING],
  infinite: [{ ...DIVERGING, f: "1 / (1 + abs(x))" }],
  doublyAdaptive: [{ ...OVERFLOWING, b: 100 }],
  box: [CANCELLING, OVERFLOWING],
  vectorBox: [CANCELLING, OVERFLOWING],
  prime: [{ ndim: 20, npts: LARGE_PRIME }],
  twoPrimes: [{ ndim: 20, np1: LARGE_PRIME, np2: 2 }],
};

export async function learnMessages(): Promise<LinesOf> {
  const learnt = new Map<string, string[]>();
  const linesOf: LinesOf = (routine, reason) => learnt.get(`${routine} ${reason}`) ?? [];
  const watcher = {
    begin(): void {},
    end(): void {},
    reverseStep: (_routine: string, _args: unknown, takeStep: () => void) => takeStep(),
    noteFailure(routine: string, _code: string, { reason, lines }: Diagnostic<string>): void {
      learnt.set(`${routine} ${reason}`, [...linesOf(routine, reason), ...lines]);
    },
  };
  // Only a watcher is told the reason of an exit, and it has to precede the library.
  Reflect.set(globalThis, Symbol.for(SHARED_WATCH), { watcher });
  const { nag_issue_warnings } = await import("quadrature-d01/toolbox");
  const { ordinaryInputs, triggersOf } = await import("../../compat/tools/verify/ordinary.js");
  const { CASES, codeGiven } = await import("./exit-cases.js");
  nag_issue_warnings(true);
  CASES.forEach(codeGiven);
  for (const routine of Object.values(ROUTINES_OF).flat()) {
    const triggers = triggersOf(routine).map(({ changes }) => changes);
    for (const changes of [...triggers, ...(RARE_CHANGES[familyNameOf(routine)] ?? [])]) {
      codeGiven({ routine, inputs: ordinaryInputs(routine), changes });
    }
  }
  return linesOf;
}
