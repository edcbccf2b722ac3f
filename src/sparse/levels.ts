// Nested rules on [0, 1], as the differences between each level and the one before.
import { FROM_MIDPOINT } from "../patterson/families.generated.js";

export type SparseRuleKind = "patterson" | "clenshaw-curtis";

export const TOP_LEVELS: Record<SparseRuleKind, number> = { patterson: 9, "clenshaw-curtis": 12 };

export interface NestedLevels {
  /** The centre, then the nodes of each further level in ascending order. */
  readonly nodes: Float64Array;
  /** How many nodes the levels up to each have together. Element 0 is 0. */
  readonly ends: readonly number[];
  /** For each level from 1, what it adds to the weight of each of its nodes. Element 0 is empty. */
  readonly differences: readonly Float64Array[];
}

/** The nodes and weights of one level. A node has the same bits in every level that has it. */
type Level = Map<number, number>;

function pattersonLevel(level: number): Level {
  const weights = FROM_MIDPOINT.weights[level - 1];
  return new Map(
    Array.from(weights).flatMap((weight, i) =>
      [-0.5, 0.5].map((side) => [0.5 + side * FROM_MIDPOINT.nodes[i], weight / 2] as const),
    ),
  );
}

function clenshawCurtisLevel(level: number): Level {
  if (level === 1) return new Map([[0.5, 1]]);
  const intervals = 2 ** (level - 1);
  const cosines = new Float64Array(intervals).map((_, i) =>
    Math.cos((2 * Math.PI * i) / intervals),
  );
  return new Map(
    Array.from({ length: intervals + 1 }, (_, i) => {
      let sum = 1;
      for (let k = 1; 2 * k <= intervals; k++) {
        sum -= ((2 * k === intervals ? 1 : 2) * cosines[(k * i) % intervals]) / (4 * k * k - 1);
      }
      const node = 0.5 + 0.5 * Math.sin(Math.PI * (i / intervals - 0.5));
      return [node, ((i % intervals === 0 ? 0.5 : 1) * sum) / intervals];
    }),
  );
}

function makeLevels(kind: SparseRuleKind, top: number): NestedLevels {
  const nodes: number[] = [];
  const ends = [0];
  const differences = [new Float64Array(0)];
  let previous: Level = new Map();
  for (let level = 1; level <= top; level++) {
    const rule = kind === "patterson" ? pattersonLevel(level) : clenshawCurtisLevel(level);
    ends.push(
      nodes.push(...[...rule.keys()].filter((node) => !previous.has(node)).sort((x, y) => x - y)),
    );
    differences.push(
      Float64Array.from(nodes, (node) => (rule.get(node) ?? 0) - (previous.get(node) ?? 0)),
    );
    previous = rule;
  }
  return { nodes: Float64Array.from(nodes), ends, differences };
}

/** The tables never change, so all calls share them. */
const made = /* @__PURE__ */ new Map<string, NestedLevels>();

export function nestedLevels(kind: SparseRuleKind, top: number): NestedLevels {
  const levels = made.get(`${kind} ${top}`) ?? makeLevels(kind, top);
  made.set(`${kind} ${top}`, levels);
  return levels;
}
