// Watches a program's first integrals in one dimension, and gathers what a figure needs.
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
import type { Curve, Sketch } from "./figure.js";

const MOST_SKETCHES = 3;

/** The curve has this many even steps, beside the routine's own points. */
const STEPS = 800;

function sketchOfLine(view: LineView, points: readonly number[]): Sketch {
  const { spans, weight } = view;
  const axis = axisOver(view, points);
  const steps = Array.from({ length: STEPS }, (_, i) => axis.pointAt((i + 0.5) / STEPS));
  const xs = Float64Array.from([...steps, ...points]);
  const ys = new Float64Array(xs.length);
  evaluatorFor(view, new Meter(Infinity, Infinity))(xs, ys);
  const curve = Array.from(xs, (x, i): Curve[number] => [
    x,
    ys[i] * (weight ? weightAt(weight, 0, x) : 1),
  ]);
  return { axis, curve, spans, points };
}

export class Sketcher implements Watcher {
  private left = MOST_SKETCHES;
  /** Above 0 inside an integrand, whose own integrals are not drawn. */
  private depth = 0;
  private points: number[] = [];
  private untap: (() => void) | undefined;
  /** For each integrand of a reverse-communication run, the values that the caller has supplied. */
  private supplied: Curve[] = [];

  constructor(private readonly onSketch: (routine: string, sketch: Sketch) => void) {}

  private inside<Value>(action: () => Value): Value {
    this.depth++;
    try {
      return action();
    } finally {
      this.depth--;
    }
  }

  private offer(routine: string, sketch: () => Sketch): void {
    if (this.left-- > 0) this.onSketch(routine, this.inside(sketch));
  }

  begin({ callbacks }: WatchedCall): void {
    if (this.depth > 0) return;
    this.untap?.();
    this.points = [];
    const { line } = callbacks;
    if (!line) return;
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
    const subject = subjectOf(call, claim);
    if (subject.kind === "line" && this.points.length > 0)
      this.offer(routine, () => sketchOfLine(subject, this.points));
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
