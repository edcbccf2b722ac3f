// The outcome of a comparison, in each of its forms.

import { describeEnding } from "../watching/ending.js";
import { pageOf } from "../common/page.js";
import { block, counted, printable, short, wrap } from "../common/words.js";
import type { Comparer } from "./comparer.js";
import { explain, SIDES } from "./explain.js";
import type { Both, Parting } from "./finding.js";
import type { Run } from "./format.js";
import { compareOutputs } from "./outputs.js";
import { CAPTION, plotsOf } from "./plot.js";
import type { Reader } from "./reader.js";

export interface Compared {
  readonly runs: Both<Run>;
  readonly readers: Both<Reader>;
  readonly comparer: Comparer;
  readonly parting: Parting | undefined;
  readonly tolerance: number;
  readonly remarks: readonly string[];
}

export function reportOf({ runs, readers, comparer, parting, tolerance, remarks }: Compared): {
  status: number;
  text: string;
  json: string;
  html: () => string;
} {
  const totals = [readers[0].calls, readers[1].calls] as const;
  const { whole, inPart, diverted } = comparer;
  const notCompared = totals[0] - whole - inPart;
  // A program that has failed before its first call has hardly been started.
  const isVoid =
    totals.some((calls, side) => calls === 0 && runs[side].status !== 0) ||
    (!parting && whole + inPart === 0);
  const difference = parting && !isVoid ? explain(parting, totals) : undefined;
  const outputs = compareOutputs([runs[0].output, runs[1].output]);

  const made = `The original made ${counted(totals[0], "call")}, and the port ${totals[1]}.`;
  const agreeing = `${counted(whole + inPart, "call")} agree${whole + inPart === 1 ? "s" : ""}`;
  const summary = [
    isVoid
      ? `Compare: there was no integration to compare. ${made}`
      : difference
        ? `Compare: the port parts from the original at ${difference.heading}.`
        : `Compare: ${agreeing}, and no difference was found.`,
    difference && `${made} Before this difference, ${agreeing}.`,
    inPart > 0 &&
      `Of ${counted(inPart, "call")}, only the arguments, the first points and the result were compared.`,
    !difference &&
      notCompared > 0 &&
      `${counted(notCompared, "call")} of the original could not be compared.`,
    ...readers.map(
      ({ skipped }, side) =>
        skipped > 0 &&
        `The ${SIDES[side]}'s record reached its limit, and its last ${counted(skipped, "call")} were only counted. Raise --max-mb.`,
    ),
    !difference &&
      diverted > 0 &&
      `In ${counted(diverted, "call")}, rounding led to other points or counts. That is no difference, but the calls inside such points have no partner.`,
    comparer.tolerance > tolerance &&
      `Earlier results differed by rounding, so the tolerance grew from ${tolerance} to ${short(comparer.tolerance, 1)}.`,
    ...runs.map(
      (run, side) =>
        run.status !== 0 &&
        `The ${SIDES[side]} ${describeEnding(run)}, and is compared as far as it came.`,
    ),
    ...remarks,
    outputs.sentence,
  ].filter((sentence) => typeof sentence === "string");

  const status = isVoid ? 2 : Number(difference !== undefined);
  const sides = SIDES.map((name, side) => {
    const call = parting?.calls[side];
    return [
      name,
      call && { call: call.number, routine: call.routine, site: call.site, callers: call.callers },
    ] as const;
  });
  const data = {
    agree: status === 0,
    calls: { original: totals[0], port: totals[1] },
    compared: whole + inPart,
    comparedInPart: inPart,
    notCompared,
    outputsAgree: outputs.agree,
    summary,
    difference: difference
      ? { ...difference.data, ...Object.fromEntries(sides), explanation: difference.prose }
      : null,
  };
  const cause = parting?.cause;
  const drawn =
    cause?.kind === "integrand"
      ? cause.difference
      : cause?.kind === "argument"
        ? cause.table
        : undefined;
  return {
    status,
    text: [
      summary.flatMap(wrap).map(printable).join("\n"),
      ...(difference
        ? [block(`DIFFERS: ${difference.heading}`, difference.facts, difference.prose)]
        : []),
    ].join("\n\n"),
    json: JSON.stringify(
      data,
      (_, value: unknown) =>
        typeof value === "number" && !Number.isFinite(value) ? String(value) : value,
      2,
    ),
    html: () =>
      pageOf(
        "compare",
        summary,
        difference
          ? [
              {
                ...difference,
                verdict: "differs",
                plots: drawn ? plotsOf(drawn) : "",
                caption: CAPTION,
              },
            ]
          : [],
      ),
  };
}
