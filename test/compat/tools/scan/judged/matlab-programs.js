// Small MATLAB functions with one call each, whose variables are numbers, integers, vectors or matrices. Octave runs them.
import { Chance } from "./chance.js";

const show = (list) => `printf('got'); printf(' %.17g', ${list}); printf('\\n'); r = 0;`;
const STUBS = {
  "d01aj.m": `function r = d01aj(f, a, b, ea, er)\ny = feval(f, 0.75);\n${show("y, a, b")}\nend`,
  "d01at.m": `function r = d01at(f, a, b, ea, er)\ny = feval(f, [0.75; 1.5], int64(2));\n${show("y, a, b")}\nend`,
  "d01ga.m": `function r = d01ga(x, y)\n${show("x, y")}\nend`,
};

class Program {
  constructor(seed) {
    this.seed = seed;
    this.chance = new Chance(seed);
    [this.a, this.n, this.v, this.w] = ["a", "n", "v", "w"].sort(() =>
      this.chance.is(0.5) ? 1 : -1,
    );
  }

  /** It is never 0. */
  leaf(more = []) {
    const { chance, a, v } = this;
    return chance.of([
      a,
      "p",
      "pi",
      chance.decimal(),
      "3",
      `${v}(2)`,
      `${v}(end)`,
      `numel(${v})`,
      `length(${v})`,
      ...more,
    ]);
  }

  /** A scalar double. */
  scalar(depth, more) {
    const { chance, n, v, w } = this;
    if (depth === 0 || chance.is(0.15)) return this.leaf(more);
    const sub = () => this.scalar(depth - 1, more);
    if (chance.is(0.015)) {
      return chance.of([
        `(${v} * ${v}')`,
        `length(${w})`,
        `${w}(2, 1)`,
        `sum(${v})`,
        `max(${v})`,
        `double(${n} ${chance.of(["* 0.3", "+ 0.5"])})`,
      ]);
    }
    return chance.run(
      () => `${sub()} ${chance.of(["+", "-", "*", ".*"])} ${sub()}`,
      () => `(${sub()}) ${chance.of(["/", "./"])} ${this.leaf(more)}`,
      () => `-${this.leaf(more)}${chance.of(["^2", ".^-1", "^2^2"])}`,
      () => `${chance.of(["floor", "round", "fix", "abs", "cos", "sign"])}(${sub()})`,
      () => `${chance.of(["max", "min"])}(${sub()}, ${sub()})`,
      () => `${chance.of(["mod", "rem"])}(${chance.whole()}, ${chance.whole()})`,
      () =>
        `(${sub()}) * (${this.leaf(more)} ${chance.of(["&", "|", ">", "~="])} ${this.leaf(more)})`,
      () => `double(${n} ${chance.of(["/ 2", "* 3", "+ 1", "- 4"])})`,
      () => `double(int64(${this.leaf(more)}) / 2)`,
    );
  }

  array() {
    const { chance, a, v, w } = this;
    const element = () => chance.of([a, "2", `-${a}`, `${v}(1)`, `${a} - 1`]);
    return chance.of([
      v,
      w,
      `${v}'`,
      `-${v}`,
      `sin(${v}) + ${a} * ${v}`,
      `${v}(2:end)`,
      `-ones(3, 1)`,
      `${w} / 2`,
      `[${element()} ${element()}; ${element()} ${element()}]`,
    ]);
  }

  get text() {
    const { chance, seed, a, n, v, w } = this;
    const decimals = (count) => Array.from({ length: count }, () => chance.decimal()).join(" ");
    const limits = `${this.scalar(2)}, ${this.scalar(2)}, 0, 1e-6`;
    const [before, call] = chance.run(
      () => ["", `d01aj(@(x) ${this.scalar(2, ["x"])}, ${limits})`],
      () => [
        `g = @(x) ${this.scalar(2, ["x"])};${chance.is(0.05) ? ` ${a} = 9;` : ""}`,
        `d01aj(g, ${limits})`,
      ],
      () => ["", `d01aj(${chance.of(["@sin", "'cos'"])}, ${limits})`],
      () => [
        "",
        `d01at(@(x, m) ${chance.of([`${a} * x.^2 - 1 ./ x`, "exp(-x) / 2", "ones(m, 1)", `${a} + zeros(size(x))`])}, ${limits})`,
      ],
      () => ["", `d01ga(${this.array()}, ${this.array()})`],
    );
    return [
      `function case${seed}`,
      "disp('program')",
      `${a} = ${chance.decimal()}; ${n} = int64(${chance.whole()}); p = 1;`,
      `${v} = [${decimals(3)}]; ${w} = [${decimals(2)}; ${decimals(2)}; ${decimals(2)}];`,
      chance.of([
        "",
        "for k = 1:3, p = p + k; end",
        "switch 'x'\ncase'd01aj'\np = 2;\nend",
        "% d01aj(f)",
      ]),
      before,
      ...[a, n, "p", `${v}[]`, `${w}[]`].map(
        (name) => `printf('${name}'); printf(' %.17g', ${name.replace("[]", "")}); printf('\\n');`,
      ),
      `r = ${call};`,
      "end",
    ].join("\n");
  }
}

export const matlab = {
  file: "programs.m",
  files: Object.fromEntries(Object.entries(STUBS).map(([name, text]) => [`stubs/${name}`, text])),
  command: "octave-cli --quiet --norc --no-history --path stubs programs.m",
  programOf: (seed) => ({ seed, text: new Program(seed).text }),
  fileOf: (programs) =>
    [
      "1;",
      ...programs.map(({ text }) => text),
      "function main",
      ...programs.map(({ seed }) => `case${seed}();`),
      "end",
      "main();",
    ].join("\n"),
};
