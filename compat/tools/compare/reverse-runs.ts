// A reverse-communication run is recorded as one call, whose integrands are the values that its caller supplies.

import { type ReverseArguments, type ReverseStep, IREVCM } from "../../shared/problems/reverse.js";
import { sealIn } from "../../shared/stored/reverse-state.js";
import { OpenCall, outcomeOf } from "./open-call.js";
import type { Recorder } from "./recorder.js";

/** Beyond this many, the oldest reverse-communication run is taken to have been given up. */
const MOST_UNDER_WAY = 256;

interface UnderWay {
  readonly number: number;
  readonly call: OpenCall;
  seal: number;
  asked: ArrayLike<number>;
  evaluations: number;
}

export class RecordedRuns {
  private readonly underWay: UnderWay[] = [];
  private begun = 0;

  constructor(private readonly recorder: Recorder) {}

  begin(routine: string, args: ReverseArguments, takeStep: () => ReverseStep): ReverseStep {
    const { ni, a, b } = args;
    const step = takeStep();
    const { tree, options } = step.account ?? {};
    // Before the first bisection, the segments are the starting ones.
    const points = tree
      ? Array.from({ length: Math.max(tree.segments - 1, 0) }, (_, i) => tree.end(i + 1, 1))
      : [];
    const number = this.begun++;
    const posed = this.recorder.announce(
      routine,
      {
        family: "reverse",
        components: ni,
        lower: a,
        upper: b,
        options: options?.byName ?? {},
        breaks: points,
      },
      number,
    );
    if (!posed) return step;

    const call = Object.assign(new OpenCall(), { room: this.recorder.room, posed });
    call.samplesOf("f", 1, ni);
    if (this.underWay.length === MOST_UNDER_WAY) this.end(this.underWay[0]);
    const run = { number, call, seal: 0, asked: [], evaluations: 0 };
    this.underWay.push(run);
    return this.follow(run, args, step);
  }

  proceed(args: ReverseArguments, takeStep: () => ReverseStep): ReverseStep {
    const run = this.underWay.find(({ seal }) => seal === sealIn(args));
    if (!run) return takeStep();
    const { needi, fm, ldfm } = args;
    const {
      asked,
      call: {
        storage: [samples],
      },
    } = run;
    const { count: first, components } = samples;
    const kept = args.irevcm.value < 0 ? 0 : samples.admit(asked.length);
    for (let i = 0; i < kept; i++) {
      samples.points[first + i] = asked[i];
      for (let j = 0; j < components; j++) {
        samples.values[(first + i) * components + j] = needi[j] === 1 ? fm[i * ldfm + j] : NaN;
      }
    }
    run.evaluations += asked.length;
    return this.follow(run, args, takeStep());
  }

  close(): void {
    while (this.underWay.length > 0) this.end(this.underWay[0]);
  }

  private follow(run: UnderWay, args: ReverseArguments, step: ReverseStep): ReverseStep {
    if (args.irevcm.value === IREVCM.FINISHED) {
      const [values, errors] = [args.dinest, args.errest].map((array) =>
        Array.from(array.slice(0, Math.max(args.ni, 0))),
      );
      const ending = { values, errors, evaluations: run.evaluations, diagnostic: step.diagnostic };
      this.recorder.replaceResults(run.call, ending);
      values.forEach((value, j) => ([args.dinest[j], args.errest[j]] = [value, errors[j]]));
      this.end(run, outcomeOf(ending));
    } else {
      run.seal = sealIn(args);
      run.asked = args.x.slice(0, args.nx.value);
    }
    return step;
  }

  private end(run: UnderWay, outcome: ReturnType<typeof outcomeOf> | null = null): void {
    this.underWay.splice(this.underWay.indexOf(run), 1);
    this.recorder.writeEnd(run.call, outcome, run.number);
  }
}
