// What is known to agree in two calls whose outcomes differ, and what was never recorded.

import { listed } from "../common/words.js";
import { familyIn } from "../watching/stored-problems.js";
import type { Both } from "./finding.js";
import { unpack } from "./format.js";
import type { PosedEnd } from "./reader.js";

function ofArguments(ended: Both<PosedEnd>): string {
  const cut = ended.flatMap(({ call }) =>
    Object.entries(call.inputs).flatMap(([name, input]) =>
      typeof input === "object" && input.cut ? { name, kept: unpack(input.doubles).length } : [],
    ),
  );
  if (cut.length === 0) return "The arguments agree.";
  const names = listed([...new Set(cut.map(({ name }) => name))]);
  const kept = Math.min(...cut.map(({ kept }) => kept));
  return `Only the first ${kept} elements of ${names} were recorded. The arguments agree that far, so look for a difference in the later elements.`;
}

function ofCallbacks(ended: Both<PosedEnd>, sides: Both<string>): string[] {
  const absences = ended.flatMap(({ call, outcome, samples }, side) => {
    if (samples.size > 0) return [];
    if (!outcome) return `The ${sides[side]} ended before any point of this call was recorded.`;
    return familyIn(call) === "lattice"
      ? `The ${sides[side]}'s integrand and limits were not recorded, since d01gdf ran them on a thread pool. To compare them, pass the module's own vecfun and vecreg.`
      : [];
  });
  if (ended.some(({ samples }) => samples.size === 0)) return absences;
  const isCut = ended.some(({ samples }) => [...samples.values()].some(({ isCut }) => isCut));
  return [
    isCut
      ? "Only the first points of the call were recorded. The integrands agree there, but may differ at later points."
      : "The integrands agree at the points that both have taken.",
  ];
}

export const describeRecorded = (ended: Both<PosedEnd>, sides: Both<string>): string =>
  [ofArguments(ended), ...ofCallbacks(ended, sides)].join(" ");
