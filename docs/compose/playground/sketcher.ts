// Keeps the points and values of a program's first integrals, to draw them when it has ended.
// It calls no integrand before then, so the program cannot tell that it is watched.
import { type Callbacks, type InvalidKey, isRule } from "../../../compat/shared/exits/problem.js";
import type { Claim, WatchedCall } from "../../../compat/shared/exits/watched-call.js";
import type { ReverseArguments, ReverseStep } from "../../../compat/shared/problems/reverse.js";
import type { Watcher } from "../../../compat/shared/problems/watch.js";
import { evaluatorFor } from "../../../compat/tools/audit/evaluator.js";
import { viewOfLine } from "../../../compat/tools/audit/line-subjects.js";
import { spansOf } from "../../../compat/tools/audit/reverse-check.js";
import type { Point } from "../../../compat/tools/common/trace.js";
import { counted } from "../../../compat/tools/common/words.js";
import { Samples } from "../../../compat/tools/watching/samples.js";
import { wrappedCallbacks } from "../../../compat/tools/watching/wrapped-callbacks.js";
import { Meter } from "../../../src/audit/meter.js";
import { Dots } from "./dots.js";
import { type Figure, figureOf, type Notes, scatterOf } from "./figure.js";

const MOST_FIGURES = 3;

/** Of the points and values on a line, so many numbers are kept, which bounds the time to draw them. */
const MOST_NUMBERS = 2 ** 20;

/** A scalar callback is not called after a bad value, and one that stops its call leaves its batch unset. */
function reachedOf(asked: Point[], { setsAll }: Callbacks["line"], { diagnostic }: Claim): Point[] {
  if (diagnostic?.reason === "stopped") return asked.filter(([, y]) => Number.isFinite(y));
  const firstBad = asked.findIndex(([, y]) => !Number.isFinite(y));
  return setsAll && firstBad >= 0 ? asked.slice(0, firstBad + 1) : asked;
}

/** With `mayEvaluate`, it may call the integrand. */
type Draw = (mayEvaluate: boolean) => Figure;

export class Sketcher implements Watcher {
  private readonly sketches: { draw: Draw; notes: Notes }[] = [];
  /** The integrals that have no figure. */
  private undrawn = 0;
  /** Above 0 inside a callback, whose own integrals are only counted. */
  private depth = 0;
  private inner = 0;
  private startedAt = 0;
  private taken: Samples | Dots | undefined;
  /** The reverse-communication runs under way: what each last asked for, and the values of its integrands. */
  private readonly waiting: { request: string; curves: Point[][] }[] = [];

  private get isFull(): boolean {
    return this.sketches.length === MOST_FIGURES;
  }

  private offer(draw: Draw, ...notes: Notes): void {
    if (this.isFull) this.undrawn++;
    else this.sketches.push({ draw, notes });
  }

  /** @param mayAudit - An audit takes this watcher's place, so its calls are not even counted. */
  figures(mayAudit: boolean, mayEvaluate: boolean): string[] {
    const closing = [
      this.undrawn > 0 &&
        `The plots show the first integrals, and leave out ${counted(this.undrawn, "other integral")} of this run.`,
      mayAudit && "Calls under an audit are not drawn.",
    ];
    return this.sketches.map(({ draw, notes }, i) => {
      const { plot, caption } = draw(mayEvaluate);
      const sentences = [...caption, ...notes, ...(i === this.sketches.length - 1 ? closing : [])];
      return `<figure>${plot}<figcaption>${sentences.filter(Boolean).join(" ")}</figcaption></figure>`;
    });
  }

  begin({ problem }: WatchedCall<InvalidKey>): Partial<Callbacks> | undefined {
    if (this.depth > 0) return undefined;
    [this.taken, this.inner] = [undefined, 0];
    if (this.isFull) return undefined;
    this.startedAt = performance.now();
    return wrappedCallbacks(problem, (name, width) => {
      if (name === "f") {
        this.taken = "line" in problem ? new Samples().reset(1, 1, MOST_NUMBERS) : new Dots(width);
      }
      const taken = name === "f" ? this.taken : undefined;
      return {
        asked: (count, coordinate) => {
          this.depth++;
          taken?.asked(count, coordinate);
        },
        answered: (count, value) => {
          this.depth--;
          if (taken instanceof Samples) taken.answered(count, value);
        },
      };
    });
  }

  end({ routine, problem }: WatchedCall, claim: Claim): void {
    if (isRule(problem)) return;
    if (this.depth > 0) {
      this.inner++;
      return;
    }
    const { taken, inner } = this;
    const nested = inner > 0 && `The plot leaves out ${counted(inner, "inner integral")}.`;
    if (problem.family === "table") {
      const curve = Array.from(problem.x, (x, i): Point => [x, problem.y[i]]);
      const [lower, upper] = [curve[0][0], curve[curve.length - 1][0]];
      this.offer(() => figureOf(routine, { lower, upper, curve }));
    } else if (!taken?.count) this.undrawn++;
    else if (taken instanceof Dots) this.offer(() => scatterOf(routine, problem, taken), nested);
    else if ("line" in problem) {
      const milliseconds = (performance.now() - this.startedAt) / taken.count;
      const view = viewOfLine(problem, claim);
      const source = { evaluator: evaluatorFor(view, new Meter(Infinity, Infinity)), milliseconds };
      const { count, points, values, isCut } = taken;
      const all = Array.from({ length: count }, (_, i): Point => [points[i], values[i]]);
      const curve = reachedOf(all, problem.line, claim);
      this.offer(
        (mayEvaluate) =>
          figureOf(routine, { ...view, curve, source: mayEvaluate ? source : undefined }),
        isCut && `Only the first ${count} points are drawn.`,
        nested,
      );
    }
  }

  reverseStep(routine: string, args: ReverseArguments, takeStep: () => ReverseStep): ReverseStep {
    const { irevcm, ni, needi, nx, x, fm, ldfm, a, b } = args;
    // The Toolbox copies a run's workspace at each step, so only its request tells it from another run.
    const request = (): string => [a, b, ni, nx.value, x[0]].join();
    const at =
      irevcm.value === 1 ? -1 : this.waiting.findLastIndex((run) => run.request === request());
    const known = at < 0 ? undefined : this.waiting.splice(at, 1)[0].curves;
    known?.forEach((curve, j) => {
      for (let i = 0; needi[j] === 1 && i < nx.value; i++) curve.push([x[i], fm[i * ldfm + j]]);
    });
    const step = takeStep();
    const { account } = step;
    if (!account) return step;
    const curves = known ?? Array.from({ length: ni }, () => []);
    if (irevcm.value !== 0) this.waiting.push({ request: request(), curves });
    else if (this.depth > 0) this.inner += ni;
    else {
      curves.forEach((curve, j) => {
        const sketch = { lower: a, upper: b, curve, spans: spansOf(account.tree, j) };
        this.offer(() => figureOf(`${routine}, number ${j + 1}`, sketch));
      });
    }
    return step;
  }

  noteFailure(): void {
    // A failure changes no figure.
  }
}
