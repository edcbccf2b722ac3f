// The expected codes are those of reference-data/exit-codes.json. The records only say which exits exist.
import { nag_issue_warnings } from "quadrature-d01/toolbox";
import { expect, test, vi } from "vitest";
import { exitsOf } from "../../build/compat/shared/families/index.js";
import { shorthandsOf } from "../../build/compat/tools/verify/defaults.js";
import { parametersOf, ROUTINES } from "../../build/compat/tools/verify/signatures.js";
import { CASES, codeGiven, SOURCES, UNPINNED } from "../../build/docs/compose/exit-cases.js";

// Several exits can share a code, so a watcher tells which one a row reaches. It has to precede the library.
const reached = await vi.hoisted(async () => {
  const { SHARED_WATCH } = await import("../../build/compat/shared/exits/shared-watch.js");
  const reasons = new Set();
  globalThis[Symbol.for(SHARED_WATCH)] = {
    watcher: {
      begin() {},
      end() {},
      reverseStep: (_routine, _args, takeStep) => takeStep(),
      noteFailure: (routine, _code, { reason }) => reasons.add(`${routine} ${reason}`),
    },
  };
  return reasons;
});

nag_issue_warnings(true);

const WITH_EXITS = ROUTINES.filter((routine) => exitsOf(routine).length > 0);
const own = (list, routine) => list.filter((each) => each.routine === routine);

test.each(WITH_EXITS)("%s gives each mistake its code, and no exit is left out", (routine) => {
  const rows = own(CASES, routine);
  const lines = (codeOf) => rows.map((row) => `${routine} gives ${codeOf(row)} when ${row.when}`);
  expect(lines(codeGiven)).toEqual(lines(({ code }) => code));

  const missed = exitsOf(routine)
    .map(([reason]) => reason)
    .filter((reason) => !reached.has(`${routine} ${reason}`));
  const excused = own(UNPINNED, routine).map(({ exit }) => exit);
  expect(missed.sort(), `the exits of ${routine} that no row reaches`).toEqual(excused.sort());
});

test("the data names only routines that have exits", () => {
  const named = new Set([...CASES, ...UNPINNED].map(({ routine }) => routine));
  expect([...named].sort()).toEqual(WITH_EXITS.toSorted());
});

test("every code has a known origin", () => {
  expect(CASES.filter(({ origin }) => !SOURCES.includes(origin))).toEqual([]);
});

test("a row changes only what each of its routines takes", () => {
  const strays = CASES.flatMap(({ routine, when, changes }) => {
    // In the Toolbox, licom sets the length of icom, though it is no argument.
    const names = parametersOf(routine).flatMap(({ name, length }) =>
      length ? [name, `l${name}`] : name,
    );
    const taken = ["f", ...names, ...shorthandsOf(routine)];
    return Object.keys(changes)
      .filter((name) => !taken.includes(name))
      .map((name) => `${routine} has no ${name} to change when ${when}`);
  });
  expect(strays).toEqual([]);
});
