// The forms of callback that fill an array of values for an array of points.
import { Abort } from "../../../src/common/result.js";
import { requireFunction } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { type Diagnostic, diagnostic } from "../exits/diagnostic.js";
import { type LineCallback, lineCallback, type ScalarLoop } from "./line.js";
import { describeUnset, refusePromise, refuseTransfer, UNSET } from "./returns.js";
import type { AnyFunction } from "./loop-bank.js";

type Renew = (routine: string) => AnyFunction;

/** It is absent until a program has a pool, since a search would cost a cheap call 6%. */
let renewals: WeakMap<object, Renew> | undefined;

/** For a callback that must know where each call of a routine begins. That call gets what `renew` gives in its place. */
export function renewForEachCall(callback: object, renew: Renew): void {
  (renewals ??= new WeakMap()).set(callback, renew);
}

function inspect(
  { routine, iflag }: LineCallback,
  returned: unknown,
  x: Float64Array,
  fv: Float64Array,
  form: string,
): void {
  refusePromise(routine, returned);
  if (iflag.value < 0) throw new Abort();
  iflag.value = 0;
  if (fv.length === 0) refuseTransfer(routine);
  if (fv[0] !== UNSET) return;
  throw new Abort({
    kind: "integrand",
    point: [x[0]],
    value: NaN,
    remarks: describeUnset("fv", fv, returned, form),
  });
}

/** Looks closer unless the callback has returned nothing, left its flag alone and set `fv[0]`. */
export function checkFilled(
  callback: LineCallback,
  returned: unknown,
  x: Float64Array,
  fv: Float64Array,
  form: string,
): void {
  if (returned !== undefined || callback.iflag.value !== 0 || fv[0] === UNSET || fv.length === 0) {
    inspect(callback, returned, x, fv, form);
  }
}

export function useForm(
  callback: LineCallback,
  form: ScalarLoop,
  f: unknown,
  comm?: unknown,
  ruser?: unknown,
  cpuser?: unknown,
): void {
  requireFunction(callback.routine, "f", f);
  callback.f = renewals?.get(f as AnyFunction)?.(callback.routine) ?? (f as AnyFunction);
  callback.setsAll = false;
  callback.atNodes = undefined;
  if (callback.evaluate !== form) callback.evaluate = form;
  callback.iflag.value = 0;
  callback.comm = comm;
  callback.ruser = ruser;
  callback.cpuser = cpuser;
}

export const PLAIN_FORM: ScalarLoop = function (x, fv) {
  const { f } = this;
  fv[0] = UNSET;
  checkFilled(this, f(x, fv, x.length), x, fv, "f(x, fv, n)");
};

export const USER_FORM: ScalarLoop = function (x, fv) {
  const { f, iflag, comm, ruser, cpuser } = this;
  fv[0] = UNSET;
  const returned = f(x, x.length, fv, iflag, comm, ruser, cpuser);
  checkFilled(this, returned, x, fv, "f(x, nx, fv, iflag, iuser, ruser, cpuser)");
};

export const SHORT_USER_FORM: ScalarLoop = function (x, fv) {
  const { f, iflag, comm, ruser } = this;
  fv[0] = UNSET;
  const returned = f(x, x.length, fv, iflag, comm, ruser);
  checkFilled(this, returned, x, fv, "f(x, nx, fv, iflag, iuser, ruser)");
};

export const COMM_FORM: ScalarLoop = function (x, fv) {
  const { f, iflag, comm } = this;
  fv[0] = UNSET;
  checkFilled(this, f(x, x.length, fv, iflag, comm), x, fv, "f(x, nx, fv, iflag, comm)");
};

export const STOP_LAST_FORM: ScalarLoop = function (x, fv) {
  const { f, iflag, comm, ruser } = this;
  fv[0] = UNSET;
  checkFilled(
    this,
    f(x, fv, x.length, comm, ruser, iflag),
    x,
    fv,
    "f(x, fv, n, iuser, ruser, istop)",
  );
};

export const COMM_STOP_LAST_FORM: ScalarLoop = function (x, fv) {
  const { f, iflag, comm } = this;
  fv[0] = UNSET;
  checkFilled(this, f(x, fv, x.length, comm, iflag), x, fv, "f(x, fv, n, comm, istop)");
};

export function fromForm(
  routine: string,
  form: ScalarLoop,
  f: unknown,
  comm?: unknown,
  ruser?: unknown,
): LineCallback {
  const callback = lineCallback(routine);
  useForm(callback, form, f, comm, ruser);
  return callback;
}

export function explainStop(iflag: Ref, name = "iflag"): Diagnostic<"stopped"> {
  return diagnostic("stopped", `The callback asked to stop, with ${name} = ${iflag.value}.`);
}

/** For a method that takes NaN for a value, so that one which is never set needs a mark of its own. */
export function refusingGaps(form: ScalarLoop): ScalarLoop {
  return function (x, fv) {
    // The batches are so short that loops beat the built-in methods.
    for (let i = 0; i < fv.length; i++) fv[i] = UNSET;
    form.call(this, x, fv);
    let gap = 0;
    while (gap < fv.length && fv[gap] !== UNSET) gap++;
    if (gap === fv.length) return;
    const remarks = [`The callback did not set fv[${gap}], of ${fv.length} elements.`];
    throw new Abort({ kind: "integrand", point: [x[gap]], value: NaN, remarks });
  };
}
