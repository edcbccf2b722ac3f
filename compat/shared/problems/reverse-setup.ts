// What a reverse-communication run takes from its options and its first call.
import { KRONROD_RULES } from "../../../src/adaptive/rules/kronrod-rules.js";
import { evenCuts, UNIT_ROUNDOFF } from "../../../src/common/machine.js";
import type { ReverseSettings } from "../../../src/reverse-communication/solver.js";
import type { IntegerInput, RealInput } from "../arguments/arrays.js";
import { isInteger, mistake, readReals, requireInteger, requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { atLeast, broken, type Diagnostic } from "../exits/diagnostic.js";
import { lengthsFor } from "../stored/reverse-state.js";
import { REVERSE_SOLVER } from "../options/catalogue.js";
import { loadOptions, notInitialized, type Options } from "../options/store.js";

/** NAG takes points that are closer than this for the same. */
const SAME_POINT = 10 * UNIT_ROUNDOFF;

export function settingsOf(options: Options): ReverseSettings {
  return {
    rule: KRONROD_RULES[options.get("Quadrature Rule")],
    tolerance: options.tolerance,
    maxBisections: options.get("Maximum Subdivisions"),
    safeguard:
      options.get("Extrapolation") === 0 ? options.get("Extrapolation Safeguard") : undefined,
    priority: options.get("Prioritize Error") === 0 ? "lowest-level" : "largest-error",
    shortest: {
      absolute: options.get("Absolute Interval Minimum"),
      relative: options.get("Relative Interval Minimum"),
    },
  };
}

const SIZE_NAMES = ["lenxrq", "ldfmrq", "sdfmrq", "licmin", "licmax", "lcmin", "lcmax"] as const;
type SizeName = (typeof SIZE_NAMES)[number];

export function sizesFor(ni: number, options: Options): Record<SizeName, number> {
  const { rule, maxBisections } = settingsOf(options);
  const starting = options.get("Primary Divisions");
  const [least, most] = [starting, starting + 2 * maxBisections].map((segments) =>
    lengthsFor(ni, segments),
  );
  return {
    lenxrq: Math.max(2 * rule.size, starting - 1),
    ldfmrq: ni,
    sdfmrq: 2 * rule.size,
    licmin: least.licom,
    licmax: most.licom,
    lcmin: least.lcom,
    lcmax: most.lcom,
  };
}

export function writeSizes(
  routine: string,
  ni: number,
  outputs: Record<SizeName, Ref>,
  iopts: IntegerInput,
  opts: RealInput,
): Diagnostic<"integrands" | "options"> | undefined {
  requireInteger(routine, "ni", ni);
  for (const name of SIZE_NAMES) requireRef(routine, name, outputs[name]);
  const options = loadOptions(routine, iopts, opts);
  if (ni < 1) return atLeast("integrands", "ni", ni, 1);
  if (options?.solver !== REVERSE_SOLVER) return notInitialized(REVERSE_SOLVER.name);
  const sizes = sizesFor(ni, options);
  const largest = Math.max(sizes.licmax, sizes.lcmax);
  if (!isInteger(largest)) {
    throw new RangeError(
      mistake(routine, "lcmax", "a 32-bit integer", largest, "Lower ni or Maximum Subdivisions."),
    );
  }
  for (const name of SIZE_NAMES) outputs[name].value = sizes[name];
  return undefined;
}

/** The ends of the starting segments, from a to b. An empty range has one. */
export function startingEnds(
  routine: string,
  { a, b, x }: { a: number; b: number; x: RealInput },
  options: Options,
): Float64Array | Diagnostic<"break-outside"> {
  if (Math.abs(b - a) < SAME_POINT) return Float64Array.of(a);
  const parts = options.get("Primary Divisions");
  if (parts === 1) return Float64Array.of(a, b);
  let inner = evenCuts(a, b, parts).subarray(1, -1);
  if (options.get("Primary Division Mode") === 1) {
    inner = readReals(routine, "x", x, parts - 1);
    const outside = inner.findIndex(
      (point) => !(point - Math.min(a, b) > SAME_POINT && Math.max(a, b) - point > SAME_POINT),
    );
    if (outside >= 0) {
      return broken(
        "break-outside",
        { a, b, [`x[${outside}]`]: inner[outside] },
        "every break-point lies strictly between a and b",
      );
    }
    inner.sort();
    if (b < a) inner.reverse();
  }
  const ends = new Float64Array(parts + 1).fill(a);
  let count = 1;
  for (const point of inner) {
    if (Math.abs(point - ends[count - 1]) >= SAME_POINT && Math.abs(b - point) >= SAME_POINT) {
      ends[count++] = point;
    }
  }
  ends[count] = b;
  return ends.subarray(0, count + 1);
}
