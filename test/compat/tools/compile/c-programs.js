// Small C programs around d01ajf, and the helpers that they start.
import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { project } from "../../../support/programs.js";

export const C_START = `
#define _GNU_SOURCE
#include <nag.h>
#include <dlfcn.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>
static double quad(double (*f)(double *), double a, double b) {
  double zero = 0, tolerance = 1e-8, result, error, w[800];
  int lw = 800, iw[200], liw = 200, ifail = 0;
  d01ajf_(f, &a, &b, &zero, &tolerance, &result, &error, w, &lw, iw, &liw, &ifail);
  return result;
}
static double line(double *x) { return *x; }
static double root(double *x) { return sqrt(*x); }
`;

/** A project whose a.out is the given C. */
export function inC(code, host = [], ...flags) {
  const made = project({ "p.c": C_START + code });
  made.compile(...host, "cc", "p.c", ...flags, "-lm");
  return made;
}

/** The live helpers that were started in a folder. */
export const helpersIn = (cwd) =>
  readdirSync("/proc").filter((pid) => {
    try {
      return (
        readFileSync(`/proc/${pid}/cmdline`, "utf8").includes("runtime.cjs") &&
        readlinkSync(`/proc/${pid}/cwd`) === cwd
      );
    } catch {
      return false;
    }
  });
