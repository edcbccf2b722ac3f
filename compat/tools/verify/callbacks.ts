// Each form of callback, made from plain functions: f(x), and lower(j, x) and upper(j, x).
import type { Ref } from "quadrature-d01";

export type Plain = (...values: unknown[]) => number;
type Numbers = Float64Array;

function row(x: Numbers, m: number, i: number, columns: number): number[] {
  const point: number[] = [];
  for (let j = 0; j < columns; j++) point.push(x[j * m + i]);
  return point;
}

type Style = (inputs: Record<string, Plain>, name: string) => unknown;

const vecfun =
  ({ f }: Record<string, Plain>) =>
  (ndim: number, x: Numbers, fv: Numbers, m: number): void => {
    for (let i = 0; i < m; i++) fv[i] = f(row(x, m, i, ndim));
  };

const vecreg =
  ({ lower, upper }: Record<string, Plain>) =>
  (_: number, x: Numbers, j: number, c: Numbers, d: Numbers, m: number): void => {
    for (let i = 0; i < m; i++) {
      // Limits that ignore x need no copy of it.
      const point = lower.length + upper.length > 0 ? row(x, m, i, j - 1) : undefined;
      c[i] = lower(j, point);
      d[i] = upper(j, point);
    }
  };

const sparse: Style =
  ({ f }) =>
  (
    ni: number,
    ndim: number,
    nx: number,
    xtr: number,
    _: number,
    icolzp: Int32Array,
    irowix: Int32Array,
    xs: Numbers,
    __: Int32Array,
    fm: Numbers,
  ): void => {
    for (let i = 0; i < nx; i++) {
      const point = new Array<number>(ndim).fill(xtr);
      for (let at = icolzp[i] - 1; at < icolzp[i + 1] - 1; at++) point[irowix[at] - 1] = xs[at];
      for (let k = 1; k <= ni; k++) fm[i * ni + k - 1] = f(point, k);
    }
  };

export const CALLBACK_STYLES: Record<string, Style> = {
  scalar:
    ({ f }) =>
    (x: number) =>
      f(x),
  plane:
    ({ f }) =>
    (x: number, y: number) =>
      f(x, y),
  inner: (inputs, name) => inputs[name],
  point:
    ({ f }) =>
    (_: number, x: Numbers) =>
      f(x),
  array:
    ({ f }) =>
    (x: Numbers) =>
      Array.from(x, (point) => f(point)),
  triple:
    ({ f }) =>
    (x: Numbers, _: number, iflag: number, user: unknown) => [
      Array.from(x, (point) => f(point)),
      iflag,
      user,
    ],
  vector:
    ({ f }) =>
    (x: Numbers, fv: Numbers, n: number) => {
      for (let i = 0; i < n; i++) fv[i] = f(x[i]);
    },
  user:
    ({ f }) =>
    (x: Numbers, nx: number, fv: Numbers) => {
      for (let i = 0; i < nx; i++) fv[i] = f(x[i]);
    },
  components:
    ({ f }) =>
    (_: number, z: Numbers, nfun: number, values: Numbers) => {
      for (let k = 1; k <= nfun; k++) values[k - 1] = f(z, k);
    },
  region:
    ({ lower, upper }) =>
    (_: number, x: Numbers, j: number, c: Ref, d: Ref) => {
      c.value = lower(j, x);
      d.value = upper(j, x);
    },
  pair:
    ({ lower, upper }) =>
    (_: number, x: Numbers, j: number) => [lower(j, x), upper(j, x)],
  matrix: (inputs) => (ndim: number, x: Numbers, m: number) => {
    const fv = new Float64Array(m);
    vecfun(inputs)(ndim, x, fv, m);
    return fv;
  },
  columns: (inputs) => (ndim: number, x: Numbers, j: number, m: number) => {
    const [c, d] = [new Float64Array(m), new Float64Array(m)];
    vecreg(inputs)(ndim, x, j, c, d, m);
    return [c, d];
  },
  list:
    ({ f }) =>
    (_: number, z: Numbers, nfun: number) =>
      Array.from({ length: nfun }, (_, k) => f(z, k + 1)),
  "sparse triple":
    (inputs, name) =>
    (...args: unknown[]) => {
      const [iflag, user] = args.splice(-2);
      const [ni, , nx] = args as number[];
      const fm = new Float64Array(ni * nx);
      (sparse(inputs, name) as (...list: unknown[]) => void)(...args, fm);
      return [fm, iflag, user];
    },
  vecfun,
  vecreg,
  sparse,
};
