// The loops that call a scalar callback, each written out many times. compat/callbacks/site-bank.ts
// says why. The last copy of each is the shared one.

interface Loop {
  readonly name: string;
  readonly type: string;
  readonly copies: number;
  readonly text: string;
}

const GATHER = (axes: string): string =>
  `for (let k = 0; k < ${axes}; k++) x[k] = points[k * count + i];`;

const LOOPS: readonly Loop[] = [
  {
    name: "SCALAR",
    type: "ScalarLoop",
    copies: 33,
    text: `function (points, values) {
      const { f, comm } = this;
      for (let i = 0; i < points.length; i++) {
        const value = comm === undefined ? f(points[i]) : f(points[i], comm);
        if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
        values[i] = value as number;
      }
    }`,
  },
  {
    name: "PLANE",
    type: "PlaneLoop",
    copies: 7,
    text: `function (points, y, values) {
      const { f, comm } = this;
      for (let i = 0; i < points.length; i++) {
        const value = comm === undefined ? f(points[i], y) : f(points[i], y, comm);
        if (!isFinite(value)) throw badValue(this.routine, [points[i], y], value, i + 1);
        values[i] = value as number;
      }
    }`,
  },
  {
    name: "POINT",
    type: "PointLoop",
    copies: 17,
    text: `function (points, count, values) {
      const { f, comm, ndim, x } = this.prepared();
      for (let i = 0; i < count; i++) {
        ${GATHER("ndim")}
        const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
        if (!isFinite(value)) throw this.badValue(points, count, i, value);
        values[i] = value as number;
      }
    }`,
  },
  {
    name: "COMPONENT",
    type: "ComponentLoop",
    copies: 7,
    text: `function (points, count, values) {
      const { f, ndim, x } = this.prepared();
      for (let i = 0; i < count; i++) {
        ${GATHER("ndim")}
        this.collect(f(ndim, x, this.nfun, this.blankOutput()), points, count, i, values);
      }
    }`,
  },
  {
    name: "REGION",
    type: "RegionLoop",
    copies: 9,
    text: `function (points, axis, lowers, uppers) {
      const { f, comm, ndim, x, c, d } = this.blanked();
      for (let i = 0, count = lowers.length; i < count; i++) {
        ${GATHER("axis")}
        c.value = d.value = UNSET;
        const returned = comm === undefined ? f(ndim, x, axis + 1, c, d) : f(ndim, x, axis + 1, c, d, comm);
        if (returned !== undefined || !isLimit(c.value) || !isLimit(d.value)) this.inspect(returned, points, count, i, axis);
        lowers[i] = c.value;
        uppers[i] = d.value;
      }
    }`,
  },
  {
    name: "PAIR",
    type: "PairLoop",
    copies: 5,
    text: `function (points, axis, lowers, uppers) {
      const { f, ndim, x } = this.blanked();
      for (let i = 0, count = lowers.length; i < count; i++) {
        ${GATHER("axis")}
        const pair = f(ndim, x, axis + 1) as number[];
        if (!isPair(pair)) this.inspectPair(pair, points, count, i, axis);
        lowers[i] = pair[0];
        uppers[i] = pair[1];
      }
    }`,
  },
];

export function callSites(): string {
  const banks = LOOPS.map(
    ({ name, type, copies, text }) =>
      `export const ${name}_LOOPS: readonly ${type}[] = [${Array<string>(copies).fill(text).join(", ")}];`,
  );
  const imports = `import { badValue, isFinite, isLimit, isPair, UNSET } from "./returns.js";
    import type { ScalarLoop } from "./line.js";
    import type { PlaneLoop } from "./plane.js";
    import type { ComponentLoop, PointLoop } from "./point.js";
    import type { PairLoop, RegionLoop } from "./region.js";`;
  return [imports, ...banks].join("\n\n");
}
