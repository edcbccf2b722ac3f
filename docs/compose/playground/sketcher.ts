// Watches a program's first integrals, and draws them.
import { spansOf } from "../../../compat/tools/audit/inquiry.js";
import type { LineView } from "../../../compat/tools/audit/line-subjects.js";
import { subjectOf } from "../../../compat/tools/audit/subjects.js";
import type { Claim, WatchedCall } from "../../../compat/shared/exits/watched-call.js";
import { evaluatorFor } from "../../../compat/tools/audit/evaluator.js";
import { Meter } from "../../../src/audit/meter.js";
import type { ReverseArguments, ReverseStep } from "../../../compat/shared/problems/reverse.js";
import type { Watcher } from "../../../compat/shared/problems/watch.js";
import { weightAt } from "../../../src/audit/panel.js";
import { axisOver } from "../../../compat/tools/common/axis.js";
import { singularityAt, singularityBetween } from "../../../src/audit/singularity.js";
import type { Evaluator } from "../../../src/audit/panel.js";
import { Samples, tap } from "../../../compat/tools/compare/taps.js";
import { type Curve, figureOf, scatterOf, type Sketch } from "./figure.js";

const MOST_SKETCHES = 3;

/** The curve has this many even steps, beside the routine's own points. */
const STEPS = 800;

/** Of the points of a region, so many numbers are kept, and so many of those points are drawn. */
const MOST_NUMBERS = 2 ** 21;
const MOST_DOTS = 4000;

/** Whether the curve's highest point is by a singularity, and not on a peak that is merely narrow. */
function isUnbounded(evaluator: Evaluator, curve: Curve, { lower, upper }: LineView): boolean {
  const sorted = curve.filter(([, y]) => Number.isFinite(y)).sort(([one], [other]) => one - other);
  if (sorted.length === 0) return false;
  const top = sorted.reduce(
    (best, [, y], i) => (Math.abs(y) > Math.abs(sorted[best][1]) ? i : best),
    0,
  );
  const [from, to] = [Math.max(top - 1, 0), Math.min(top + 1, sorted.length - 1)].map(
    (i) => sorted[i][0],
  );
  const [start, end] = [Math.min(lower, upper), Math.max(lower, upper)];
  const scale = Math.min(end - start, 1);
  const atEnd = (at: number, side: number): unknown =>
    singularityAt(evaluator, at, [side], Math.max(Math.abs(at), scale));
  return Boolean(
    top === 0
      ? atEnd(start, 1)
      : top === sorted.length - 1
        ? atEnd(end, -1)
        : singularityBetween(evaluator, from, to),
  );
}

function dotsOf({ count, width, points }: Samples): Curve {
  const drawn = Math.min(count, MOST_DOTS);
  return Array.from({ length: drawn }, (_, i): Curve[number] => {
    const at = Math.floor((i * count) / drawn) * width;
    return [points[at], width > 1 ? points[at + 1] : 0];
  });
}

function sketchOfLine(view: LineView, points: readonly number[]): Sketch {
  const { spans, weight } = view;
  const axis = axisOver(view, points);
  const steps = Array.from({ length: STEPS }, (_, i) => axis.pointAt((i + 0.5) / STEPS));
  const xs = Float64Array.from([...steps, ...points]);
  const ys = new Float64Array(xs.length);
  const evaluator = evaluatorFor(view, new Meter(Infinity, Infinity));
  const weighted: Evaluator = (places, values) => {
    evaluator(places, values);
    if (weight) places.forEach((x, i) => (values[i] *= weightAt(weight, 0, x)));
  };
  weighted(xs, ys);
  const curve = Array.from(xs, (x, i): Curve[number] => [x, ys[i]]);
  return { axis, curve, spans, points, isUnbounded: isUnbounded(weighted, curve, view) };
}

export class Sketcher implements Watcher {
  private left = MOST_SKETCHES;
  /** Above 0 inside an integrand, whose own integrals are not drawn. */
  private depth = 0;
  private points: number[] = [];
  private region: Samples | undefined;
  private untap: (() => void) | undefined;
  /** For each integrand of a reverse-communication run, the values that the caller has supplied. */
  private supplied: Curve[] = [];

  constructor(private readonly show: (figure: string) => void) {}

  private inside<Value>(action: () => Value): Value {
    this.depth++;
    try {
      return action();
    } finally {
      this.depth--;
    }
  }

  private offer(routine: string, sketch: () => Sketch): void {
    if (this.left-- > 0) this.show(figureOf(routine, this.inside(sketch)));
  }

  begin({ callbacks, inputs }: WatchedCall): void {
    if (this.depth > 0) return;
    this.untap?.();
    this.points = [];
    const { line } = callbacks;
    this.region = undefined;
    if (!line) {
      const samplesOf = (name: string, width: number, components: number): Samples => {
        const samples = new Samples().reset(width, components, MOST_NUMBERS);
        return name === "f" ? (this.region = samples) : samples;
      };
      tap({ samplesOf, ask: () => this.depth++, answered: () => this.depth-- }, callbacks, inputs);
      return;
    }
    const evaluate = Reflect.get(line, "evaluate");
    const { atNodes } = line;
    line.atNodes = undefined;
    line.evaluate = (points, values) => {
      this.points.push(...points);
      this.inside(() => evaluate.call(line, points, values));
    };
    this.untap = () => {
      Object.assign(line, { evaluate, atNodes });
      this.untap = undefined;
    };
  }

  end(call: WatchedCall, claim: Claim): void {
    if (this.depth > 0) return;
    this.untap?.();
    const { routine } = call;
    if (this.region?.count && this.left-- > 0) {
      this.show(scatterOf(routine, dotsOf(this.region), claim.evaluations));
    }
    const subject = subjectOf(call, claim);
    if (subject.kind === "line" && this.points.length > 0) {
      this.offer(routine, () => sketchOfLine(subject, this.points));
    }
    if (subject.kind !== "table") return;
    const points = [...subject.x];
    this.offer(routine, () => ({
      axis: axisOver({ lower: points[0], upper: points[points.length - 1] }),
      curve: points.map((x, i) => [x, subject.y[i]]),
      points,
    }));
  }

  reverseStep(routine: string, args: ReverseArguments, takeStep: () => ReverseStep): ReverseStep {
    const { irevcm, ni, needi, nx, x, fm, ldfm, a, b } = args;
    if (irevcm.value === 1) this.supplied = Array.from({ length: ni }, () => []);
    else {
      this.supplied.forEach((curve, j) => {
        for (let i = 0; needi[j] === 1 && i < nx.value; i++) curve.push([x[i], fm[i * ldfm + j]]);
      });
    }
    const step = takeStep();
    const { account } = step;
    if (irevcm.value !== 0 || !account) return step;
    this.supplied.forEach((curve, j) =>
      this.offer(`${routine}, number ${j + 1}`, () => ({
        axis: axisOver({ lower: a, upper: b }),
        curve,
        spans: spansOf(account.tree, j),
      })),
    );
    return step;
  }

  noteFailure(): void {
    // A failure changes no figure.
  }
}
