// The outcome of a comparison, in each of its forms.

import { pageOf, type Section } from "../common/page.js";
import { block, counted, type Facts, printable, wrap } from "../common/words.js";
import { describeTermination } from "../watching/termination.js";
import { explain, SIDES } from "./explain.js";
import type { Both, Mismatch } from "./finding.js";
import { type OutputVerdict } from "./outputs.js";
import { CAPTION, plotsOf } from "./plot.js";
import { STATUS, type Verdict } from "./verdict.js";

function sectionsOfText({ difference: pair, file }: OutputVerdict): Section[] {
  if (!pair) return [];
  const facts: Facts = pair.flatMap((printed, side) => [
    [
      `${SIDES[side]} ${file ? "writes" : "prints"}`,
      printed?.figure.text ?? "no further number",
    ] as const,
    ...(printed ? [[`  in line ${printed.line}`, printed.context] as const] : []),
  ]);
  return [
    {
      verdict: "differs",
      heading: file ? `the numbers in ${file}` : "the printed numbers",
      facts,
      prose: "",
      plots: "",
      caption: "",
    },
  ];
}

/** A program was run again with the other's results. */
export interface Rerun {
  readonly side: number;
  /** How it ended, if that was not as in its first run. The verdict is then that of the first. */
  readonly otherEnding?: string;
}

export class Report {
  private readonly totals: Both<number>;
  private readonly counts: Mismatch["agreeing"];
  private readonly difference: ReturnType<typeof explain> | undefined;

  constructor(
    private readonly verdict: Verdict,
    private readonly remarks: readonly string[],
    private readonly rerun?: Rerun,
  ) {
    const { sides, comparer, mismatch, isVoid } = verdict;
    this.totals = [sides[0].threadLogs.calls, sides[1].threadLogs.calls];
    this.counts = mismatch?.agreeing ?? comparer;
    this.difference = mismatch && !isVoid ? explain(mismatch, this.totals) : undefined;
  }

  get status(): number {
    return this.rerun?.otherEnding ? STATUS.undecided : this.verdict.status;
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
    const { difference, totals } = this;
    const { mismatch, comparer, sides, printed, files } = this.verdict;
    const bySide = (of: (side: number) => unknown): object =>
      Object.fromEntries(SIDES.map((name, side) => [name, of(side)]));
    const placeOf = (side: number): unknown => {
      const call = mismatch?.calls[side];
      return (
        call && { call: call.number, routine: call.routine, site: call.site, callers: call.callers }
      );
    };
    const figuresOf = ({ difference: pair }: OutputVerdict): object | null =>
      pair
        ? bySide((side) => {
            const printed = pair[side];
            return printed
              ? { number: printed.figure.text, line: printed.line, text: printed.context }
              : null;
          })
        : null;
    const data = {
      agree: this.status === STATUS.agree,
      status: this.status,
      calls: bySide((side) => totals[side]),
      compared: this.agreeing,
      comparedInPart: this.counts.inPart,
      notCompared: this.notCompared,
      reordered: comparer.reordered,
      repeated: bySide((side) => comparer.repeated[side]),
      exitStatus: bySide((side) => sides[side].run.status),
      outputsAgree: printed.agree,
      printedDifference: figuresOf(printed),
      skippedLines: bySide((side) => printed.skipped[side]),
      files: files.map((text) => ({
        file: text.file,
        agree: text.agree,
        difference: figuresOf(text),
        skippedLines: bySide((side) => text.skipped[side]),
      })),
      runAgain: this.rerun ? SIDES[this.rerun.side] : null,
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
      this.totals[0] - this.agreeing - (this.difference ? 0 : this.verdict.comparer.repeated[0])
    );
  }

  private get sections(): Section[] {
    const { difference } = this;
    const { mismatch, printed, files, isVoid } = this.verdict;
    if (!difference || !mismatch) {
      return isVoid ? [] : [...files, printed].flatMap(sectionsOfText);
    }
    const { cause, calls } = mismatch;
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
    const { totals, difference } = this;
    const { printed, files, loneFailure, isVoid } = this.verdict;
    const made = `The original made ${counted(totals[0], "call")}, and the port ${totals[1]}.`;
    const agreeing = `${counted(this.agreeing, "call")} agree${this.agreeing === 1 ? "s" : ""}`;
    if (isVoid) return [`Compare: there was no integration to compare. ${made}`];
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
    const texts = [...files, printed];
    const differing = texts.find((text) => text.difference);
    if (differing) {
      const { file } = differing;
      return [
        `Compare: ${agreeing}, but the programs ${file ? `write different numbers to ${file}` : "print different numbers"}.`,
      ];
    }
    if (this.status !== STATUS.agree) {
      return [`Compare: ${agreeing}, but the programs are not shown to agree in everything.`];
    }
    const isComplete = texts.every(({ agree }) => agree) && this.notCompared === 0;
    return [
      `Compare: ${agreeing}, and no difference was found${isComplete ? "" : " in what was compared"}.`,
    ];
  }

  /** Whether a difference is put down to the rounding of earlier integrals, and why. */
  private get inheritance(): string | false {
    const { rerun } = this;
    const { excuse, hasDifference, printed } = this.verdict;
    const differs = hasDifference || printed.difference !== undefined;
    const doubt = "This difference may or may not be inherited from rounding.";
    if (excuse === "counts") {
      return `${doubt} It is in a whole number, and rounding has given some calls other counts or codes.`;
    }
    if (rerun === undefined) {
      return (
        differs &&
        excuse !== undefined &&
        `${doubt} Earlier results differ in their last digits, and neither program could be run again with the other's. Compare with a program in place of one record.`
      );
    }
    const { side, otherEnding } = rerun;
    const again = `Earlier results differed by rounding, so the ${SIDES[side]} was run twice, the second time with the ${SIDES[1 - side]}'s results in place of its own.`;
    if (otherEnding) {
      return `${doubt} ${again} But that run ${otherEnding}, unlike the first, and so shows nothing. This report is of the first run. See that a run leaves nothing behind that changes the next.`;
    }
    if (!differs) return `${again} This report is of that run, which leaves no difference.`;
    return excuse
      ? `${doubt} ${again} But not all of them could be handed to it, as that needs a call whose points were all kept and agree.`
      : `${again} The difference remains, so it is not inherited.`;
  }

  /** How the calls were paired, where they all were. */
  private get pairing(): (string | false)[] {
    const { diverted, reordered, repeated } = this.verdict.comparer;
    return [
      this.notCompared > 0 &&
        `${counted(this.notCompared, "call")} of the original could not be compared.`,
      reordered > 0 &&
        `The programs make some calls in a different order: ${reordered} were paired out of order.`,
      ...repeated.map(
        (count, side) =>
          count > 0 &&
          `The ${SIDES[side]} repeats earlier calls ${counted(count, "time")} more than the ${SIDES[1 - side]} does, which does not count as a difference.`,
      ),
      diverted > 0 &&
        `In ${counted(diverted, "call")}, rounding led to other points or counts. That does not count as a difference, but calls nested at such points have no partner.`,
    ];
  }

  private get summary(): string[] {
    const { sides, shortfalls, printed, files } = this.verdict;
    const { inPart } = this.counts;
    const rules = sides[0].threadLogs.rules + sides[1].threadLogs.rules;
    return [
      ...this.headlines,
      this.inheritance,
      inPart > 0 &&
        `Of ${counted(inPart, "call")}, only the first points were recorded, or none for d01gdf on a thread pool. The rest was compared only through the result.`,
      ...(this.difference ? [] : this.pairing),
      rules > 0 &&
        `A record of version 1 has no calls that return a rule or coefficients, so ${counted(rules, "such call")} could not be compared.`,
      ...new Set([...shortfalls, ...this.verdict.unnamedFiles]),
      ...sides.map(
        ({ run }, side) =>
          run.status !== 0 &&
          `The ${SIDES[side]} ${describeTermination(run)}, and is compared as far as it ran.`,
      ),
      ...this.remarks,
      ...[printed, ...files].map(({ sentence }) => sentence),
    ].filter((sentence) => typeof sentence === "string");
  }
}
