// Watches a program's first integrals in one dimension, and gathers what a figure needs.
import { spansOf } from "../../../build/compat/tools/audit/inquiry.js";
import { viewOfAdaptive, viewOfGauss } from "../../../build/compat/tools/audit/line-subjects.js";
import { probeFor } from "../../../build/compat/tools/audit/probe.js";
import { Meter } from "../../../build/src/audit/meter.js";
import { axisOver } from "./figure.js";

const MOST_SKETCHES = 3;

/** The curve has this many even steps, beside the routine's own points. */
const STEPS = 800;

const endFactor = ({ at, exponent, logarithm }, x) =>
  Math.abs(x - at) ** exponent * (logarithm ? Math.log(Math.abs(x - at)) : 1);

const WEIGHTS = {
  wave: ({ wave }, x) => (wave.shape === "sine" ? Math.sin : Math.cos)(wave.frequency * x),
  ends: ({ lower, upper }, x) => endFactor(lower, x) * endFactor(upper, x),
  pole: ({ at }, x) => 1 / (x - at),
  factor: ({ of }, x) => of(x),
};

function viewOf(subject) {
  if (subject.kind === "adaptive") return viewOfAdaptive(subject.call);
  if (subject.kind === "gauss") return viewOfGauss(subject.integrand, subject.rule);
  return subject.kind === "line" ? subject : undefined;
}

function sketchOfLine(view, points) {
  const { spans, weight } = view;
  const axis = axisOver(view, points);
  const steps = Array.from({ length: STEPS }, (_, i) => axis.pointAt((i + 0.5) / STEPS));
  const xs = Float64Array.from([...steps, ...points]);
  const ys = new Float64Array(xs.length);
  probeFor(view, new Meter(Infinity, Infinity))(xs, ys);
  const curve = Array.from(xs, (x, i) => [
    x,
    ys[i] * (weight ? WEIGHTS[weight.kind](weight, x) : 1),
  ]);
  return { axis, curve, spans, points };
}

/** A `Watcher`, as compat/shared/problems/watch.ts describes. */
export class Sketcher {
  left = MOST_SKETCHES;
  /** Above 0 inside an integrand, whose own integrals are not drawn. */
  depth = 0;
  points = [];
  untap = () => {};
  /** For each integrand of a dialogue, the values that the caller has supplied. */
  supplied = [];

  constructor(onSketch) {
    this.onSketch = onSketch;
  }

  inside(action) {
    this.depth++;
    try {
      return action();
    } finally {
      this.depth--;
    }
  }

  offer(routine, sketch) {
    if (this.left-- > 0) this.onSketch({ routine, ...this.inside(sketch) });
  }

  begin(routine, problem, inputs, callbacks = {}) {
    if (this.depth > 0) return;
    this.untap();
    this.points = [];
    const { line } = callbacks;
    if (!line) return;
    const { evaluate } = line;
    line.evaluate = (points, values) => {
      this.points.push(...points);
      this.inside(() => evaluate.call(line, points, values));
    };
    this.untap = () => {
      line.evaluate = evaluate;
      this.untap = () => {};
    };
  }

  observe(subject, { routine }) {
    if (this.depth > 0) return;
    this.untap();
    const view = viewOf(subject);
    if (view && this.points.length > 0) this.offer(routine, () => sketchOfLine(view, this.points));
    if (subject.kind !== "table") return;
    const points = [...subject.x];
    this.offer(routine, () => ({
      axis: axisOver({ lower: points[0], upper: points.at(-1) }),
      curve: points.map((x, i) => [x, subject.y[i]]),
      points,
    }));
  }

  converse(routine, args, takeStep) {
    const { irevcm, ni, needi, nx, x, fm, ldfm, a, b } = args;
    if (irevcm.value === 1) this.supplied = Array.from({ length: ni }, () => []);
    else {
      this.supplied.forEach((curve, j) => {
        for (let i = 0; needi[j] === 1 && i < nx.value; i++) curve.push([x[i], fm[i * ldfm + j]]);
      });
    }
    const step = takeStep();
    if (irevcm.value !== 0 || !step.account) return step;
    this.supplied.forEach((curve, j) =>
      this.offer(`${routine}, number ${j + 1}`, () => ({
        axis: axisOver({ lower: a, upper: b }),
        curve,
        spans: spansOf(step.account.tree, j),
      })),
    );
    return step;
  }

  noteFailure() {}
}
