// gfortran as the judge of an expression, and the arguments on which it is asked.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { project } from "../../support/programs.js";

/** Each row of arguments holds x, y, u, v and n, and these are made of them. */
const VARIABLES = `
  x = row(1); y = row(2); u = row(3); v = row(4); n = int(row(5))
  z = cmplx(x, y, 8); w = cmplx(u, v, 8); a = row(1:4)
  xs = real(x); us = real(u); zs = cmplx(z, kind = 4); ws = cmplx(w, kind = 4)`;

const ROW_LENGTH = 5;

const programFor = (expressions) => `program judge
  implicit none
  real(8) :: row(${ROW_LENGTH}), which, x, y, u, v, a(4)
  complex(8) :: z, w, answer
  real :: xs, us
  complex :: zs, ws
  integer :: n, status
  open (10, file = "questions", access = "stream")
  open (11, file = "answers", access = "stream")
  do
    read (10, iostat = status) which, row
    if (status /= 0) exit
    ${VARIABLES}
    select case (int(which))
    ${expressions.map((text, i) => `case (${i})\n answer = ${text}`).join("\n")}
    end select
    write (11) answer
  end do
end program
`;

/**
 * What gfortran computes at -O0, from one program for all the questions.
 *
 * @param questions - Each has a Fortran expression, and then its rows of arguments.
 * @returns For each expression, a complex number for each row.
 */
export function judge(gfortran, questions) {
  const numbers = questions.flatMap(([, rows], which) =>
    rows.flatMap((row) => [which, ...Array.from({ length: ROW_LENGTH }, (_, i) => row[i] ?? 0)]),
  );
  const { cwd, run } = project({
    "judge.f90": programFor(questions.map(([text]) => text)),
    questions: Float64Array.from(numbers),
  });
  // Some processors could fuse a product with a sum, which JavaScript never does.
  for (const [program, words] of [
    [gfortran, ["-O0", "-ffp-contract=off", "judge.f90", "-o", "judge"]],
    ["./judge", []],
  ]) {
    const { status, stderr } = run(program, words);
    if (status !== 0) throw new Error(stderr);
  }
  const parts = new Float64Array(Uint8Array.from(readFileSync(join(cwd, "answers"))).buffer);
  let at = 0;
  return new Map(
    questions.map(([text, rows]) => [text, rows.map(() => ({ re: parts[at++], im: parts[at++] }))]),
  );
}

/** Numbers from 0 up to 1, by the generator of Park and Miller. */
export function seeded(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

export const withSigns = (list) => list.flatMap((x) => [x, -x]);

/** Every row that takes one element from each list. */
export const grid = (...lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((x) => [...row, x])), [[]]);

/** The distance from the judge's value, in units of 2⁻⁵² of `size`. A zero must have its sign, and NaN must be NaN. */
export function unitsApart(found, wanted, size = Math.abs(wanted)) {
  if (Object.is(found, wanted)) return 0;
  if (found === wanted || !Number.isFinite(found) || !Number.isFinite(wanted)) return Infinity;
  return Math.abs(found - wanted) / Math.max(size * Number.EPSILON, Number.MIN_VALUE);
}
