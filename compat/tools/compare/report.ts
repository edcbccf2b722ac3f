// The outcome of a comparison, in each of its forms.

import { pageOf, type Section } from "../common/page.js";
import { block, counted, type Facts, printable, short, wrap } from "../common/words.js";
import { describeTermination } from "../watching/termination.js";
import type { Comparer } from "./comparer.js";
import { explain, SIDES } from "./explain.js";
import type { Both, Parting } from "./finding.js";
import type { Run } from "./format.js";
import type { Lanes } from "./lanes.js";
import { compareOutputs, type OutputVerdict, type Printed } from "./outputs.js";
import { CAPTION, plotsOf } from "./plot.js";

export interface Compared {
  readonly runs: Both<Run>;
  readonly lanes: Both<Lanes>;
  readonly comparer: Comparer;
  readonly parting: Parting | undefined;
  readonly tolerance: number;
  /** Whether a difference in the printed numbers fails the comparison. */
  readonly isStrict: boolean;
  readonly remarks: readonly string[];
}

function sectionOfPrinted(pair: Both<Printed | undefined>): Section {
  const facts: Facts = pair.flatMap((printed, side) => [
    [`${SIDES[side]} prints`, printed?.text ?? "no further number"] as const,
    ...(printed ? [[`  in line ${printed.line}`, printed.context] as const] : []),
  ]);
  return {
    verdict: "differs",
    heading: "the printed numbers",
    facts,
    prose: "",
    plots: "",
    caption: "",
  };
}

export class Report {
  private readonly totals: Both<number>;
  private readonly counts: Parting["agreeing"];
  private readonly isVoid: boolean;
  private readonly difference: ReturnType<typeof explain> | undefined;
  private readonly outputs: OutputVerdict;
  /** The program that has failed, where the other has not. */
  private readonly loneFailure: number;

  constructor(private readonly compared: Compared) {
    const { runs, lanes, comparer, parting } = compared;
    this.totals = [lanes[0].calls, lanes[1].calls];
    this.counts = parting?.agreeing ?? comparer;
    // A program that has failed before its first call has hardly been started.
    this.isVoid =
      this.totals.some((calls, side) => calls === 0 && runs[side].status !== 0) ||
      (!parting && this.agreeing === 0);
    this.difference = parting && !this.isVoid ? explain(parting, this.totals) : undefined;
    this.outputs = compareOutputs([runs[0].output, runs[1].output], comparer.judge.tolerance);
    this.loneFailure = runs.findIndex(
      ({ status }, side) => status !== 0 && runs[1 - side].status === 0,
    );
  }

  get status(): number {
    if (this.isVoid) return 2;
    const printsOtherwise = this.compared.isStrict && this.outputs.difference !== undefined;
    return Number(this.difference !== undefined || this.loneFailure >= 0 || printsOtherwise);
  }

  get text(): string {
    const blocks = this.sections.map(({ heading, facts, prose }) =>
      block(`DIFFERS: ${heading}`, facts, prose),
    );
    return [this.summary.flatMap(wrap).map(printable).join("\n"), ...blocks].join("\n\n");
  }

  get html(): string {
    return pageOf("compare", this.summary, this.sections);
  }

  get json(): string {
    const { difference, totals, outputs } = this;
    const { parting, comparer, runs } = this.compared;
    const bySide = (of: (side: number) => unknown): object =>
      Object.fromEntries(SIDES.map((name, side) => [name, of(side)]));
    const placeOf = (side: number): unknown => {
      const call = parting?.calls[side];
      return (
        call && { call: call.number, routine: call.routine, site: call.site, callers: call.callers }
      );
    };
    const printedBy = (side: number): unknown => {
      const printed = outputs.difference?.[side];
      return printed ? { number: printed.text, line: printed.line, text: printed.context } : null;
    };
    const data = {
      agree: this.status === 0,
      calls: bySide((side) => totals[side]),
      compared: this.agreeing,
      comparedInPart: this.counts.inPart,
      notCompared: this.notCompared,
      reordered: comparer.reordered,
      repeated: bySide((side) => comparer.repeated[side]),
      exitStatus: bySide((side) => runs[side].status),
      outputsAgree: outputs.agree,
      printedDifference: outputs.difference ? bySide(printedBy) : null,
      summary: this.summary,
      difference: difference
        ? { ...difference.data, ...bySide(placeOf), explanation: difference.prose }
        : null,
    };
    return JSON.stringify(
      data,
      (_, value: unknown) =>
        typeof value === "number" && !Number.isFinite(value) ? String(value) : value,
      2,
    );
  }

  private get agreeing(): number {
    return this.counts.whole + this.counts.inPart;
  }

  private get notCompared(): number {
    return (
      this.totals[0] - this.agreeing - (this.difference ? 0 : this.compared.comparer.repeated[0])
    );
  }

  private get sections(): Section[] {
    const { difference, outputs } = this;
    const { parting } = this.compared;
    if (!difference || !parting) {
      return outputs.difference && !this.isVoid ? [sectionOfPrinted(outputs.difference)] : [];
    }
    const { cause, calls } = parting;
    const drawn =
      cause.kind === "integrand"
        ? cause.difference
        : cause.kind === "argument"
          ? cause.table
          : undefined;
    const section = {
      ...difference,
      verdict: "differs",
      plots: drawn ? plotsOf(drawn, calls[0]) : "",
      caption: CAPTION,
    };
    return [section];
  }

  private get headlines(): string[] {
    const { totals, difference, outputs, loneFailure } = this;
    const made = `The original made ${counted(totals[0], "call")}, and the port ${totals[1]}.`;
    const agreeing = `${counted(this.agreeing, "call")} agree${this.agreeing === 1 ? "s" : ""}`;
    if (this.isVoid) return [`Compare: there was no integration to compare. ${made}`];
    if (difference) {
      return [
        `Compare: the port first differs from the original at ${difference.heading}.`,
        `${made} Before this difference, ${agreeing}.`,
      ];
    }
    if (loneFailure >= 0) {
      return [
        `Compare: ${agreeing}, but the ${SIDES[loneFailure]} failed and the ${SIDES[1 - loneFailure]} did not.`,
      ];
    }
    if (outputs.difference) {
      return [`Compare: ${agreeing}, but the programs print different numbers.`];
    }
    const isComplete = outputs.agree && this.notCompared === 0;
    return [
      `Compare: ${agreeing}, and no difference was found${isComplete ? "" : " in what was compared"}.`,
    ];
  }

  /** How the calls were paired, where they all were. */
  private get pairing(): (string | false)[] {
    const { diverted, reordered, repeated } = this.compared.comparer;
    return [
      this.notCompared > 0 &&
        `${counted(this.notCompared, "call")} of the original could not be compared.`,
      reordered > 0 &&
        `The programs make some calls in a different order: ${reordered} were paired out of turn.`,
      ...repeated.map(
        (count, side) =>
          count > 0 &&
          `The ${SIDES[side]} repeats earlier calls ${counted(count, "time")} more than the ${SIDES[1 - side]} does, which is no difference.`,
      ),
      diverted > 0 &&
        `In ${counted(diverted, "call")}, rounding led to other points or counts. That is no difference, but calls nested at such points have no partner.`,
    ];
  }

  private get summary(): string[] {
    const { runs, lanes, comparer, tolerance, remarks } = this.compared;
    const { inPart } = this.counts;
    const rules = lanes[0].rules + lanes[1].rules;
    return [
      ...this.headlines,
      inPart > 0 &&
        `Of ${counted(inPart, "call")}, only the arguments, the first points and the result were compared.`,
      ...(this.difference ? [] : this.pairing),
      rules > 0 &&
        `A record of version 1 has no calls that return a rule or coefficients, so ${counted(rules, "such call")} could not be compared.`,
      ...lanes.map(
        ({ skipped }, side) =>
          skipped > 0 &&
          `The ${SIDES[side]}'s record reached its limit, and its last ${counted(skipped, "call")} were only counted. Raise --max-mb.`,
      ),
      comparer.judge.tolerance > tolerance &&
        `Earlier results differed by rounding, so the tolerance grew from ${tolerance} to ${short(comparer.judge.tolerance, 1)}.`,
      ...runs.map(
        (run, side) =>
          run.status !== 0 &&
          `The ${SIDES[side]} ${describeTermination(run)}, and is compared as far as it came.`,
      ),
      ...remarks,
      this.outputs.sentence,
    ].filter((sentence) => typeof sentence === "string");
  }
}
