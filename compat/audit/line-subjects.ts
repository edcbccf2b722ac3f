// What a call in one dimension has integrated, and on which sub-intervals.
import { ERROR, LOWER, type PartitionView, ROW, UPPER } from "../../src/adaptive/partition.js";
import { CauchyRule } from "../../src/adaptive/rules/cauchy.js";
import { EndWeightRule } from "../../src/adaptive/rules/end-weight.js";
import { FourierRule } from "../../src/adaptive/rules/fourier.js";
import { InfiniteRule } from "../../src/adaptive/rules/infinite.js";
import { GAUSS_7_KRONROD_15 } from "../../src/adaptive/rules/kronrod-rules.js";

import type { LocalRule } from "../../src/adaptive/segment.js";
import type { Method } from "../../src/adaptive/types.js";
import type { Span } from "../../src/audit/locate.js";
import type { Weight } from "../../src/audit/panel.js";
import { storedOrder, type StoredRuleOptions } from "../../src/gauss/stored-rule.js";
import type { LineCallback } from "../callbacks/line.js";
import type { LineSubject } from "../problems/watch.js";
import type { AdaptiveCall } from "../workspaces/adaptive-call.js";

export interface LineView extends LineSubject {
  readonly breaks?: readonly number[];
  readonly spans?: readonly Span[];
  /** The finite end of an infinite range that is mapped onto (0, 1]. */
  readonly origin?: number;
  readonly isFixedRule?: boolean;
}

function spansOf({ count, rows }: PartitionView, place: (end: number) => number): Span[] {
  return Array.from({ length: count }, (_, i) => {
    const ends = [LOWER, UPPER].map((column) => place(rows[ROW * i + column]));
    return { lower: Math.min(...ends), upper: Math.max(...ends), error: rows[ROW * i + ERROR] };
  });
}

function weightOf(rule: LocalRule): Weight | undefined {
  if (rule instanceof FourierRule) return { kind: "wave", wave: rule.wave };
  if (rule instanceof EndWeightRule) {
    return { kind: "ends", lower: rule.lowerEnd, upper: rule.upperEnd };
  }
  return rule instanceof CauchyRule ? { kind: "pole", at: rule.pole } : undefined;
}

export function viewOfAdaptive({ integrand, solver }: AdaptiveCall): LineView {
  const { partition, lower, upper } = solver;
  const { rule, breaks } = solver.method as Method;
  if (rule instanceof InfiniteRule) {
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
