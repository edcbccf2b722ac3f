// What a call in one dimension has integrated, and on which sub-intervals.
import { ERROR, LOWER, type Partition, ROW, UPPER } from "../../../src/adaptive/partition.js";
import type { CauchyRule } from "../../../src/adaptive/rules/cauchy.js";
import type { EndWeightRule } from "../../../src/adaptive/rules/end-weight.js";
import type { FourierRule } from "../../../src/adaptive/rules/fourier.js";
import type { InfiniteRule } from "../../../src/adaptive/rules/infinite.js";
import { GAUSS_7_KRONROD_15 } from "../../../src/adaptive/rules/kronrod-rules.js";

import type { LocalRule } from "../../../src/adaptive/segment.js";
import type { Method } from "../../../src/adaptive/types.js";
import type { Span } from "../../../src/audit/locate.js";
import type { Weight } from "../../../src/audit/panel.js";
import { storedOrder, type StoredRuleOptions } from "../../../src/gauss/stored-rule.js";
import type { LineCallback } from "../../shared/callbacks/line.js";
import type { LineSubject } from "../../shared/problems/watch.js";
import type { AdaptiveCall } from "../../shared/workspaces/adaptive-call.js";

export interface LineView extends LineSubject {
  readonly breaks?: readonly number[];
  readonly spans?: readonly Span[];
  /** The finite end of an infinite range that is mapped onto (0, 1]. */
  readonly origin?: number;
  readonly isFixedRule?: boolean;
  /** For an integrand whose values must be asked for: whether none has been lacking so far. */
  readonly isComplete?: () => boolean;
}

function spansOf({ count, rows }: Partition, place: (end: number) => number): Span[] {
  return Array.from({ length: count }, (_, i) => {
    const ends = [LOWER, UPPER].map((column) => place(rows[ROW * i + column]));
    return { lower: Math.min(...ends), upper: Math.max(...ends), error: rows[ROW * i + ERROR] };
  });
}

/** The rules are known by their fields, as they may come from another copy of the library. */
type AnyRule = LocalRule | FourierRule | EndWeightRule | CauchyRule | InfiniteRule;

function weightOf(rule: AnyRule): Weight | undefined {
  if ("wave" in rule) return { kind: "wave", wave: rule.wave };
  if ("lowerEnd" in rule) return { kind: "ends", lower: rule.lowerEnd, upper: rule.upperEnd };
  return "pole" in rule ? { kind: "pole", at: rule.pole } : undefined;
}

export function viewOfAdaptive({ integrand, solver }: AdaptiveCall): LineView {
  const { partition, lower, upper } = solver;
  const { breaks } = solver.method as Method;
  const rule = solver.method?.rule as AnyRule;
  if ("isFolded" in rule) {
    const { bound, direction, isFolded } = rule;
    const spans = (isFolded ? [1, -1] : [1]).flatMap((side) =>
      spansOf(partition, (t) => side * rule.position(t)),
    );
    const range = {
      lower: isFolded || direction < 0 ? -Infinity : bound,
      upper: direction > 0 ? Infinity : bound,
    };
    return {
      kind: "line",
      integrand,
      ...range,
      spans,
      origin: bound,
      batch: GAUSS_7_KRONROD_15.size,
    };
  }
  const common = {
    kind: "line",
    integrand,
    lower,
    upper,
    spans: spansOf(partition, (x) => x),
  } as const;
  return "size" in rule
    ? { ...common, breaks: Array.from(breaks), batch: rule.size as number }
    : { ...common, weight: weightOf(rule) };
}

export function viewOfGauss(
  integrand: LineCallback,
  { kind, a, b, order }: StoredRuleOptions,
): LineView {
  const common = { kind: "line", integrand, batch: storedOrder(order), isFixedRule: true } as const;
  if (kind === "legendre") return { ...common, lower: a, upper: b };
  const factor = (of: (x: number) => number): Weight | undefined =>
    kind === "laguerre" || kind === "hermite" ? { kind: "factor", of } : undefined;
  if (kind.startsWith("hermite")) {
    return {
      ...common,
      lower: -Infinity,
      upper: Infinity,
      breaks: [a],
      weight: factor((x) => Math.exp(-b * (x - a) ** 2)),
    };
  }
  const isAbove = (kind === "rational" ? a + b : b) > 0;
  return {
    ...common,
    lower: isAbove ? a : -Infinity,
    upper: isAbove ? Infinity : a,
    weight: factor((x) => Math.exp(-b * x)),
  };
}
