// The loops that call a scalar callback, each written out many times. compat/shared/callbacks/loop-bank.ts
// says why. The last copy of each is the shared one.
//
// What is done once in a call must be done before one of these functions is entered. If a long first call
// has it compiled, V8 discards that code at the second call, and may then keep a slow version for good.

interface Loop {
  readonly name: string;
  readonly type: string;
  /** The module that declares the type, and uses the loop. */
  readonly user: string;
  readonly copies: number;
  readonly text: string;
}

/**
 * A loop in which `i` counts on from 0.
 *
 * V8 hoists a loop's checks only if every call in it has been made at least once. So the loops hold
 * no rare path: they break out at a bad value, and the form with `comm` has a loop of its own.
 */
function loop(count: string, body: (comm: string) => string, hasComm = true): string {
  const over = (comm: string): string => `for (; i < ${count}; i++) { ${body(comm)} }`;
  return hasComm ? `if (comm === undefined) { ${over("")} } else { ${over(", comm")} }` : over("");
}

/** For so few coordinates, the steps of a loop would cost more than the placing. */
const UNROLLED_COORDINATES = 6;

/** Places point i in x, from coordinate k on. */
function gather(k: number): string {
  const at = k === 0 ? "i" : `${k} * count + i`;
  if (k === UNROLLED_COORDINATES) {
    return `for (let k = ${k}, at = ${at}; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k];`;
  }
  const place = `x[${k}] = c${k} + points[${at}] * h${k}; ${gather(k + 1)}`;
  return k === 0 ? place : `if (ndim > ${k}) { ${place} }`;
}

const GATHER = gather(0);

/** The frame's first coordinates, as constants of the loop. */
const FRAME = `const ${Array.from({ length: UNROLLED_COORDINATES }, (_, k) => `c${k} = ndim > ${k} ? frame[${k}] : 0, h${k} = ndim > ${k} ? frame[ndim + ${k}] : 0`).join(", ")};`;

/** A good value must not outlive the loop, or it would be boxed. */
const keepValue = (test: string): string =>
  `if (!${test}(value)) { bad = value; break; } values[i] = value as number;`;
const KEEP_VALUE = keepValue("isFinite");

/**
 * The variables of the loops along a line, which share them. Each variable takes room on the stack for as long
 * as the integrand runs, and so lessens the depth to which integrals can be nested.
 */
const LINE_VARIABLES = "const { f, comm } = this; let i = 0; let value; let bad;";

/** Calls a scalar integrand at a batch of points. */
function alongLine(point: string, test: string): string {
  return `const count = values.length | 0;
    ${loop("count", (comm) => `value = f(${point}${comm}); ${keepValue(test)}`)}
    if (i < count) throw badOnLine(this, ${point}, bad, i);`;
}

/** The points in one turn of the loop below. */
const TURN = 3;

/** The usual rule's nodes as a constant, in a loop with constant bounds, spare V8 all checks of the arrays. */
function atUsualNodes(): string {
  const point = (at: string): string => `centre + half * NODES_21[${at}]`;
  const step = (comm: string, k: number): string => {
    const at = k === 0 ? "i" : `i + ${k}`;
    return `value = f(${point(at)}${comm});
      if (!isFiniteInSize(value)) { bad = value; done = ${at}; break; } values[${at}] = value as number;`;
  };
  const over = (comm: string): string =>
    `for (; i <= ${21 - TURN}; i += ${TURN}) { ${Array.from({ length: TURN }, (_, k) => step(comm, k)).join(" ")} }`;
  return `if (nodes === NODES_21) {
      let done = 21;
      if (comm === undefined) { ${over("")} } else { ${over(", comm")} }
      if (done < 21) throw badOnLine(this, ${point("done")}, bad, done);
      return;
    }`;
}

/** The values in one turn of the loop below. V8 checks both arrays anew at each turn, but not within one. */
const VALUES_IN_A_TURN = 16;

/**
 * Moves the values at point i out of `output`, and leaves the loop over the points if one is not finite.
 * One test of their sum serves them all. Each is blanked, or one that the next call skips would pass for set.
 */
function collect(): string {
  const step = `sum += values[(first + k) | 0] = output[k]; output[k] = NaN;
    if ((k = (k + 1) | 0) >= nfun) break;`;
  return `const first = Math.imul(i, nfun); let sum = 0;
    for (let k = 0; ; ) { ${step.repeat(VALUES_IN_A_TURN)} }
    if (!isFiniteInSize(sum) && this.firstNonFinite(values, i) !== undefined) break;`;
}

/**
 * The test of a limit, written out. V8 inlines the loop of a region into its caller, and then looks up each
 * name of the module anew at every point, which would make d01gcf a third slower.
 */
const isLimit = (name: string): string =>
  `typeof ${name} === "number" && Math.abs(${name}) < Infinity && ${name} !== unset`;

const LOOPS: readonly Loop[] = [
  {
    name: "SCALAR",
    type: "ScalarLoops",
    user: "line",
    copies: 33,
    text: `{
      evaluate(points, values): void { ${LINE_VARIABLES} ${alongLine("points[i]", "isFinite")} },
      atNodes({ nodes, first, centre, half }, values): void { ${LINE_VARIABLES} ${atUsualNodes()} ${alongLine("centre + half * nodes[first + i]", "isFiniteInSize")} },
    }`,
  },
  {
    name: "PLANE",
    type: "PlaneLoop",
    user: "plane",
    copies: 7,
    text: `function (points, y, values) {
      const { f, comm } = this; const count = values.length | 0; let i = 0; let bad;
      ${loop("count", (comm) => `const value = f(points[i], y${comm}); ${KEEP_VALUE}`)}
      if (i < count) throw badValue(this.routine, [points[i], y], bad, i + 1);
    }`,
  },
  {
    name: "POINT",
    type: "PointLoop",
    user: "point",
    copies: 17,
    text: `function (points, count, values, frame) {
      const { f, comm, ndim, x } = this; ${FRAME} let i = 0; let bad;
      ${loop("count", (comm) => `${GATHER} const value = f(ndim, x${comm}); ${KEEP_VALUE}`)}
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }`,
  },
  {
    name: "COMPONENT",
    type: "ComponentLoop",
    user: "point",
    copies: 7,
    text: `function (points, count, values, frame) {
      const { f, ndim, x, nfun, output } = this; ${FRAME} let i = 0; let returned;
      ${loop(
        "count",
        () => `${GATHER} output[0] = UNSET; returned = f(ndim, x, nfun, output);
          if (returned !== undefined) refusePromise(this.routine, returned);
          if (output[0] === UNSET) break;
          ${collect()}`,
        false,
      )}
      if (i < count) throw this.badOutput(returned, pointOf(points, count, i, ndim, frame), i, values);
    }`,
  },
  {
    name: "REGION",
    type: "RegionLoop",
    user: "region",
    copies: 9,
    text: `function (points, axis, lowers, uppers) {
      const { f, comm, ndim, c, d, rows } = this; const count = lowers.length; const unset = UNSET; let i = 0; let returned;
      ${loop(
        "count",
        (comm) => `c.value = d.value = unset;
          returned = f(ndim, rows[i], axis + 1, c, d${comm});
          const lower = c.value, upper = d.value;
          if (!(${isLimit("lower")} && ${isLimit("upper")})) break;
          lowers[i] = lower; uppers[i] = upper;`,
      )}
      if (i < count || returned !== undefined) this.inspect(returned, points, count, i, axis);
    }`,
  },
  {
    name: "PAIR",
    type: "PairLoop",
    user: "region",
    copies: 5,
    text: `function (points, axis, lowers, uppers) {
      const { f, ndim, rows } = this; const count = lowers.length; let i = 0;
      ${loop(
        "count",
        () => `const pair = f(ndim, rows[i], axis + 1) as number[];
          if (!isPair(pair)) this.inspectPair(pair, points, count, i, axis);
          lowers[i] = pair[0]; uppers[i] = pair[1];`,
        false,
      )}
    }`,
  },
];

/** What the loops may use, by the module that has it. */
const HELPERS = {
  "../../../src/adaptive/rules/kronrod.generated.js": ["NODES_21"],
  "../../../src/common/point-sampler.js": ["pointOf"],
  "./returns.js": [
    "badOnLine",
    "badValue",
    "isFinite",
    "isFiniteInSize",
    "isPair",
    "refusePromise",
    "UNSET",
  ],
};

function moduleOf(user: string): string {
  const loops = LOOPS.filter((loop) => loop.user === user);
  const isUsed = (name: string): boolean =>
    loops.some(({ text }) => new RegExp(`(?<!\\.)\\b${name}\\b`).test(text));
  const imports = Object.entries(HELPERS)
    .filter(([, names]) => names.some(isUsed))
    .map(([path, names]) => `import { ${names.filter(isUsed).join(", ")} } from "${path}";`);
  const types = `import type { ${loops.map(({ type }) => type).join(", ")} } from "./${user}.js";`;
  const banks = loops.map(
    ({ name, type, copies, text }) =>
      `export const ${name}_LOOPS: readonly ${type}[] = [${Array<string>(copies).fill(text).join(", ")}];`,
  );
  return [...imports, types, ...banks].join("\n\n");
}

/** The text of each file, by its path. Each module that uses loops has one. */
export function samplingLoops(): Record<string, string> {
  return Object.fromEntries(
    LOOPS.map(({ user }) => [`compat/shared/callbacks/${user}-loops.generated.ts`, moduleOf(user)]),
  );
}
