// Whole programs, and every port of them that has one slip. The original differs from the right port as
// another language would: its exponential and its sine are off in their last bits.
import { Buffer } from "node:buffer";

const OPENING = `import { d01aj, d01am, d01fc, d01ga } from "quadrature-d01/toolbox";
const show = (...numbers) => console.log(numbers.map((x) => x.toExponential(12)).join(" "));
const quad = (f, a, b) => d01aj(f, a, b, 1e-12, 1e-10)[0];
`;
const LIBRARIES = {
  original:
    "const exp = (x) => Math.exp(x / 2) ** 2, sin = (x) => 2 * Math.sin(x / 2) * Math.cos(x / 2);",
  port: "const { exp, sin } = Math;",
};

export const PROGRAMS = {
  "vanishing moments": `
const centres = [0.7, 1.9];
const odd = centres.map((mu) => quad((x) => (x - mu) * exp(-((x - mu) ** 2)), mu - 8, mu + 8));
const area = quad((t) => exp(-3 * t) + 0.1 * t * centres[1], 0, 2);
show(odd[0], odd[1], area);`,
  "a cancelled integral that later integrands use": `
const small = quad((x) => sin(x) + 1e-8 * exp(-x), 0, 2 * Math.PI);
const rate = small * 1e8;
const parts = [0.3, 1.1].map((c) => quad((x) => exp(-rate * x) + c * x, 0, 1.5));
const tail = d01am((x) => parts[0] * exp(-x * x * rate), 0.2, 1, 0, 1e-10)[0];
show(parts[1] / rate, tail - parts[0]);`,
  "nested integrals, a table and a box": `
const inner = (y) => quad((x) => sin(x) + 1e-6 * exp(-x * y), -1, 1) * 1e6;
const outer = d01aj((y) => inner(y) * exp(-y), 0, 1.3, 0, 1e-6)[0];
const xs = [0, 0.2, 0.5, 0.9, 1.4];
const table = d01ga(xs, xs.map((x) => outer * exp(x) - 0.6))[0];
const box = d01fc([0, 0], [1, 2], 0, 5000, (n, z) => exp(-z[0] * table) * (z[1] + 0.4), 1e-4)[2];
show(outer + table, box);`,
};

export const sourceOf = (body, side = "port") => `${OPENING}${LIBRARIES[side]}${body}\n`;

const OTHER_OPERATOR = { "+": "-", "-": "+", "*": "/", "/": "*", "**": "*" };

/** Every constant, index and operator, slipped in turn. */
export function mutantsOf(body) {
  const tokens = /\[\d\]|(?<![\w.])\d+(?:\.\d+)?(?:e-?\d+)?|(?<= )(?:\*\*|[-+*/])(?= )/g;
  return [...body.matchAll(tokens)].flatMap(({ 0: text, index }) => {
    const slips = text.startsWith("[")
      ? [text === "[0]" ? "[1]" : "[0]"]
      : text in OTHER_OPERATOR
        ? [OTHER_OPERATOR[text]]
        : [`${Math.fround(text) === +text ? +text + 1 : Math.fround(text)}`];
    return slips.map((slip) => ({
      name: `${body.slice(Math.max(index - 12, 0), index).replace(/[^]*\n/, "")}⟨${text} as ${slip}⟩`,
      body: body.slice(0, index) + slip + body.slice(index + text.length),
    }));
  });
}

/** What a port prints and what its integrands give at their first points, with no library in between. */
async function traceOf(body, side) {
  const spies = `const seen = [];
const spy = (routine) => (...words) => routine(...words.map((word) => {
  let left = 5;
  return typeof word === "function" ? (...at) => { const y = word(...at); if (left-- > 0) seen.push(y); return y; } : word;
}));
const [d01aj, d01am, d01fc, d01ga] = ["d01aj", "d01am", "d01fc", "d01ga"].map((name) => spy(toolbox[name]));
const console = { log: (line) => seen.push(...line.split(" ").map(Number)) };`;
  const source = `export default (toolbox) => { ${sourceOf(body, side).replace(/^import .*/, spies)}; return seen; }`;
  const { default: run } = await import(
    `data:text/javascript;base64,${Buffer.from(source).toString("base64")}`
  );
  const toolbox = await import("quadrature-d01/toolbox");
  try {
    return toolbox.withMessages(() => run(toolbox)).value;
  } catch {
    return [];
  }
}

/**
 * Whether a slip changes an integrand or a printed number by more than rounding. Behind an integral that
 * cancels, the distance between the original and its right port shows how much that is.
 */
export async function matters(right, slipped) {
  const [original, port, mutant] = [
    await traceOf(right, "original"),
    await traceOf(right),
    await traceOf(slipped),
  ];
  const rounding = (x, i) => 1e-9 * Math.abs(x) + 1e-15 + 1000 * Math.abs(x - original[i]);
  return (
    port.length !== mutant.length ||
    port.some((x, i) => !(Math.abs(x - mutant[i]) <= rounding(x, i)))
  );
}
