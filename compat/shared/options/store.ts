// Options in the caller's arrays:
//
//   iopts: marker, checksum of all the rest, the solver's id, then the codes of its name as it was given
//   opts:  the value of each option, in the order of the catalogue
//
// Callers may store them: a new layout needs a new marker, and must still read this one.
import type { Tolerance } from "../../../src/common/tolerance.js";
import {
  copyOut,
  type IntegerArray,
  type IntegerInput,
  type RealArray,
  type RealInput,
} from "../arguments/arrays.js";
import { requireIntegers, requireReals } from "../arguments/checks.js";
import { OPTIONS_LENGTH } from "../arguments/fixed-lengths.js";
import { type Diagnostic, diagnostic } from "../exits/diagnostic.js";
import { checksum } from "../stored/checksum.js";
import { type Solver, SOLVERS } from "./catalogue.js";

const MARKER = 7_404_001;
const NAME_START = 3;

export class Options {
  constructor(
    readonly solver: Solver,
    /** The solver's name as it was given. */
    readonly identity: string,
    readonly values: number[] = solver.options.map(({ initial }) => initial),
  ) {}

  /** A number, or the place of a word among those that the option takes. */
  get(name: string): number {
    return this.values[this.solver.options.findIndex((option) => option.name === name)];
  }

  /** Every option, as a user would give it. */
  get byName(): Record<string, number | string> {
    const { values } = this;
    return Object.fromEntries(
      this.solver.options.map(({ name, kind, words }, i) => [
        name,
        kind === "word" ? words[values[i]][0] : values[i],
      ]),
    );
  }

  get tolerance(): Tolerance {
    return { absolute: this.get("Absolute Tolerance"), relative: this.get("Relative Tolerance") };
  }

  save(iopts: IntegerArray, opts: RealArray): void {
    const name = Array.from(this.identity, (letter) => letter.charCodeAt(0));
    copyOut([MARKER, 0, this.solver.id, ...name], iopts, OPTIONS_LENGTH);
    copyOut(this.values, opts, OPTIONS_LENGTH);
    iopts[1] = sealOf(iopts, opts);
  }
}

function sealOf(iopts: IntegerInput, opts: RealInput): number {
  return checksum(opts, 0, OPTIONS_LENGTH, checksum(iopts, 2, OPTIONS_LENGTH));
}

/** Undefined unless the arrays are as the option routine left them. */
export function loadOptions(
  routine: string,
  iopts: IntegerInput,
  opts: RealInput,
): Options | undefined {
  requireIntegers(routine, "iopts", iopts, OPTIONS_LENGTH);
  requireReals(routine, "opts", opts, OPTIONS_LENGTH);
  const solver = SOLVERS.find(({ id }) => id === iopts[2]);
  if (!solver || iopts[0] !== MARKER || iopts[1] !== sealOf(iopts, opts)) return undefined;
  const identity = String.fromCharCode(...iopts.slice(NAME_START, iopts.indexOf(0, NAME_START)));
  return new Options(
    solver,
    identity,
    solver.options.map((_, i) => opts[i]),
  );
}

/** By iopts: the options that were last read from it, and what both arrays held then. */
const lastRead = /* @__PURE__ */ new WeakMap<
  IntegerInput,
  { options: Options; integers: Float64Array; reals: Float64Array }
>();

/**
 * The same for a routine that is called step after step, and does not change them. Comparing costs less than hashing.
 *
 * @param isLaterStep - Leaves out the padding, which the first step has checked.
 */
export function recallOptions(
  routine: string,
  iopts: IntegerInput,
  opts: RealInput,
  isLaterStep: boolean,
): Options | undefined {
  const last = lastRead.get(iopts);
  if (last) {
    requireReals(routine, "opts", opts, OPTIONS_LENGTH);
    const { integers, reals } = last;
    const count = isLaterStep ? last.options.values.length : OPTIONS_LENGTH;
    let i = 0;
    while (i < count && iopts[i] === integers[i] && opts[i] === reals[i]) i++;
    if (i === count) return last.options;
  }
  const options = loadOptions(routine, iopts, opts);
  if (options) {
    const [integers, reals] = [iopts, opts].map((array) =>
      Float64Array.from(array.slice(0, OPTIONS_LENGTH)),
    );
    lastRead.set(iopts, { options, integers, reals });
  }
  return options;
}

export function notInitialized(solverName = "d01raf or d01esf"): Diagnostic<"options"> {
  return diagnostic(
    "options",
    `iopts and opts are damaged, or not initialized for ${solverName}.`,
    `Begin with the option "Initialize = ${solverName.slice(0, 6)}" in d01zkf (in C, d01zkc).`,
  );
}
