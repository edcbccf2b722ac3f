// Lays programs out as a source file, and gets their values from gfortran.
import { fixedLines, freeLines } from "../fortran-programs.js";

/** Each callback is called once for each point, or for each group if it takes vectors. A repeated point shows state. */
export const POINT_GROUPS = [[0.3, -1.7, 2.9], [0.3], [0, 7.25, -4.1, 1]];

/** It stands in for the D01 routines, and prints a line of values for each call. */
const STUB = String.raw`#include <stdio.h>
static double points[] = { ${POINT_GROUPS.flat()} };
static int counts[] = { ${POINT_GROUPS.map(({ length }) => length)} };
enum { POINTS = sizeof points / sizeof *points, GROUPS = sizeof counts / sizeof *counts };
static void show(const double *values) {
  for (int i = 0; i < POINTS; i++) printf("%.17g%c", values[i], i + 1 < POINTS ? ' ' : '\n');
  fflush(stdout);
}
void d01bdf_(double (*f)(double *)) {
  double values[POINTS];
  for (int i = 0; i < POINTS; i++) values[i] = f(points + i);
  show(values);
}
void d01atf_(void (*f)(double *, double *, int *)) {
  double values[POINTS];
  for (int i = 0, at = 0; i < GROUPS; at += counts[i++]) f(points + at, values + at, counts + i);
  show(values);
}`;

/** They stop a program that is not as legal as it is meant to be. */
export const CHECKING_FLAGS =
  "-g -fcheck=all -finit-real=snan -finit-integer=-99999 -ffpe-trap=invalid,zero,overflow " +
  "-fsanitize=undefined -fno-sanitize-recover=all";

function laidOut(form, line) {
  const [, code, remark] = /^([^!]*)(?:!(.*))?$/s.exec(line);
  const isFixed = form === "fixed";
  if (!code) return `${isFixed ? "Cc*!"[remark.length % 4] : "!"}${remark}`;
  const text = (isFixed ? fixedLines : freeLines)(code.trim());
  return remark === undefined ? text : `${text} !${remark}`;
}

export const textOf = (form, lines) => lines.map((line) => laidOut(form, line)).join("\n");

/** Writes the programs as one file, and runs it. Returns its name, and the values of each program. */
export function runOriginals({ write, shell }, form, programs, flags = "") {
  const file = form === "fixed" ? "procedures.f" : "procedures.f90";
  const main = ["program main", ...programs.map(({ driverName }) => `call ${driverName}`), "end"];
  const source = textOf(form, [...programs.flatMap(({ lines }) => lines), ...main]);
  write({ [file]: `${source}\n`, "stub.c": STUB });
  const { status, stdout, stderr } = shell(
    `gfortran -O0 -w -ffp-contract=off ${flags} ${file} stub.c -o original && timeout 60 ./original`,
  );
  const values = stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split(" ").map(Number));
  if (status !== 0 || values.length !== programs.length) {
    throw new Error(
      `The Fortran stopped before the values of seed ${programs[values.length]?.seed}:\n${stderr.slice(0, 3000)}`,
    );
  }
  const wild = programs.find((_, i) => !values[i].every(Number.isFinite));
  if (wild) throw new Error(`The Fortran of seed ${wild.seed} has a value that is not finite.`);
  return { file, values };
}
