// Compiles random programs against a stub that prints its arguments, and runs each port beside its original.
// A program prints its variables before its call, so the compiler alone says what each name means.
import { project } from "../../../../support/programs.js";
import { ported } from "../in-process.js";

const STUB = String.raw`#include <stdio.h>
static void show(const double *x, int n) { for (int i = 0; i < n; i++) printf(" %.17g", x[i]); }
void d01sjc(void *f, double a, double b, double ea, double er, long n) { printf("got %.17g %.17g %ld\n", a, b, n); fflush(stdout); }
void d01bdf_(void *f, double *a, double *b) { printf("got %.17g %.17g\n", *a, *b); fflush(stdout); }
void d01gaf_(double *x, double *y, int *n, double *s, double *e, int *ifail) {
  printf("got"); show(x, *n); show(y, *n); printf(" %d\n", *ifail); fflush(stdout);
  *ifail = 0;
}
double f_(void) { return 0; }`;

const ROUTINES = {
  d01sjc: (_f, a, b, _ea, _er, n) => [a, b, n],
  d01bdf: (_f, a, b) => [a, b],
  d01gaf: (x, y, n, _s, _e, ifail) => [
    ...Array.from(x).slice(0, n),
    ...Array.from(y).slice(0, n),
    ifail.value,
  ],
  d01aj: (f, a, b) => [f(0.75), a, b],
  d01at: (f, a, b) => [...f([0.75, 1.5], 2), a, b],
  d01ga: (x, y) => [...[x].flatMap(listOf), ...[y].flatMap(listOf)],
};
const listOf = (values) => (typeof values === "number" ? values : Array.from(values));
const HELPERS = {
  ref: (value = 0) => ({ value }),
  refAt: (array, index) => ({ value: array[index] }),
  nagError: () => ({}),
  nagQuadProgress: () => ({}),
  f: () => 0,
  comm: {},
};

/** The libraries differ in the last bits of powers and elementary functions. A rounding to single precision is 10,000 times this. */
const TOLERANCE = 2e-12;

/** What the port gives to its routine. */
function argumentsOf({ text }, variables) {
  const body = text.replace(/^import .*|^function [^]*?^}|: (?:number|Float64Array)\b/gm, "");
  let got;
  const routines = Object.entries(ROUTINES).map(([name, list]) => [
    name,
    (...args) => (got = list(...args)),
  ]);
  const names = { ...HELPERS, ...Object.fromEntries(routines), ...variables };
  try {
    new Function(...Object.keys(names), `{ ${body} }`)(...Object.values(names));
  } catch (thrown) {
    return String(thrown);
  }
  return got;
}

/** For each program, the times that it has come to its call: its variables, and what the stub got. */
function runsIn(output) {
  return output
    .split(/^ *program\b.*\n/m)
    .slice(1)
    .map((text) => {
      const runs = [];
      const variables = {};
      for (const line of text.trim().split("\n")) {
        const [word, ...rest] = line.trim().split(/\s+/);
        const numbers = rest.map((number) => Number(number.replace(/inf$/i, "Infinity")));
        const [name, member] = word.replace("[]", "").split(".");
        const value = word.endsWith("[]") ? Float64Array.from(numbers) : numbers[0];
        if (word === "got") runs.push({ variables: { ...variables }, got: numbers });
        else variables[name] = member ? { ...variables[name], [member]: value } : value;
      }
      return runs;
    });
}

const agrees = (ours, theirs) =>
  Array.isArray(ours) &&
  ours.length === theirs.length &&
  theirs.every(
    (x, i) =>
      typeof ours[i] === "number" &&
      (Object.is(x, ours[i]) || Math.abs(ours[i] - x) <= TOLERANCE * (1 + Math.abs(x))),
  );

/**
 * @param language - Has `programOf(seed)`, `fileOf(programs)`, the name of that `file`, and the `command` that runs it.
 * @returns The programs whose port is right with no Check, those that have one, and the faults.
 */
export function judge(language, seeds) {
  const programs = seeds.map(language.programOf);
  const source = language.fileOf(programs);
  const { shell } = project({
    [language.file]: source,
    "stub.c": STUB,
    ...language.files,
  });
  const run = shell(language.command);
  if (run.status !== 0) throw new Error(run.stderr.slice(0, 3000));
  const runs = runsIn(run.stdout);
  const calls = ported(undefined, { [language.file]: source });
  if (calls.length !== programs.length) {
    throw new Error(`${calls.length} calls were found in ${programs.length} programs.`);
  }

  const tally = { right: 0, checked: 0, faults: [] };
  programs.forEach(({ text, functions }, i) => {
    const port = calls[i];
    if (port.text.includes("// Check:")) return tally.checked++;
    const outcomes = runs[i].map(({ variables, got }) => ({
      got,
      ours: argumentsOf(port, { ...variables, ...functions }),
    }));
    if (outcomes.length > 0 && outcomes.every(({ got, ours }) => agrees(ours, got))) {
      return tally.right++;
    }
    return tally.faults.push(
      `seed ${seeds[i]}\n${text}\n${port.text}\n${JSON.stringify(outcomes)}`,
    );
  });
  return tally;
}

export const seedsFrom = (first, count) => Array.from({ length: count }, (_, i) => first + i);
