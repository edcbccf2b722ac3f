// Small legal programs in C or C++ with one call each. The same few names are declared anew in files,
// functions, blocks and decoys, so that only the rules of scope tell what the call's arguments mean.
import { Chance } from "./chance.js";

const HEAD = `#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdint.h>
#ifdef __cplusplus
extern "C" {
#endif
void d01sjc(void *, double, double, double, double, long, ...);
void d01gaf_(double *, double *, int *, double *, double *, int *);
#ifdef __cplusplus
}
#endif
static void *f;
static int qp, comm, fail;
#define SHOW(name) printf(#name " %.17g\\n", (double)(name));
#define SQUARE(x) x * x
#define HALF(x) ((x) / 2)`;

const SPELLINGS = {
  integer: ["int", "long", "short", "long long int", "int32_t", "signed char"],
  float: ["float"],
  double: ["double"],
};
const TYPES = Object.keys(SPELLINGS);
const CONVERSIONS = { integer: Math.trunc, float: Math.fround, double: (x) => x };

class Program {
  top = [];
  /** What each scalar is, as a part of an expression, with its type. */
  names = new Map();
  functions = {};

  constructor(seed, isCpp) {
    this.seed = seed;
    this.isCpp = isCpp;
    this.chance = new Chance(seed);
    this.pool = ["a", "k", "m", "t", "x"].map((letter) => letter + seed);
    this.extras = [];
  }

  typed(type) {
    const { chance } = this;
    const spelling = chance.of(SPELLINGS[type]);
    const alias = `T${this.seed}_${this.top.length}`;
    if (chance.is(0.8)) return spelling;
    this.top.push(chance.of([`typedef ${spelling} ${alias};`, `#define ${alias} ${spelling}`]));
    return alias;
  }

  literal(type) {
    return type === "integer" ? String(this.chance.whole()) : this.chance.decimal();
  }

  /** @param isDecoy - Whether the call does not see them. */
  declarations(share, isDecoy = false) {
    const { chance } = this;
    return chance.some(this.pool, share).map((name) => {
      const type = chance.of(TYPES);
      const start = `${chance.of(["", "", "static ", "const "])}${this.typed(type)} `;
      const isEnumerator = chance.is(0.1);
      if (!isDecoy) this.names.set(name, isEnumerator ? "integer" : type);
      if (isEnumerator) return `enum { ${name} = ${chance.integer(1, 9)} };`;
      return `${start}${chance.is(0.3) ? `*${name}_ = 0, ` : ""}${name} = ${this.literal(type)};`;
    });
  }

  parameters(isDecoy) {
    const { chance } = this;
    const list = chance.some(this.pool, 0.3).map((name) => [name, chance.of(TYPES)]);
    if (!isDecoy) for (const [name, type] of list) this.names.set(name, type);
    return [
      list.map(([name, type]) => `${this.typed(type)} ${name}`),
      list.map(([, type]) => this.literal(type)),
    ];
  }

  decoy(isInside) {
    const { chance, seed, isCpp } = this;
    const name = `decoy${seed}_${chance.integer(0, 1e6)}`;
    const formals = () => `(${this.parameters(true)[0].join(", ") || "void"})`;
    return chance.run(
      () => `double ${name}${formals()};`,
      () => `struct ${name} { ${this.typed(chance.of(TYPES))} spare, ${this.pool}; };`,
      () => `#if 0\nfloat ${this.pool};\n#endif`,
      () => `/* float ${this.pool}; */`,
      isInside
        ? () => `{ ${this.declarations(0.5, true).join(" ")} }`
        : () =>
            `static int ${name}${formals()} { { ${this.declarations(0.5, true).join(" ")} } return 0; }`,
      isInside && (() => `for (float ${chance.of(this.pool)} = 0; 0;) ;`),
      isCpp &&
        (isInside
          ? () => `auto ${name} = [&]${formals()} { return 0; };`
          : () => `namespace ${name} { ${this.declarations(0.5, true).join(" ")} }`),
    );
  }

  /** Macros, a structure, an array and a function, each of which an expression may use. */
  furnish() {
    const { chance, seed, top, extras } = this;
    const [member, element, takes, gives] = [0, 1, 2, 3].map(() => chance.of(TYPES));
    const [text, type] = chance.of([
      ["3", "integer"],
      ["2.5", "double"],
      ["0.1f", "float"],
    ]);
    top.push(
      `#define N${seed} ${text}`,
      `#define W${seed} 1 + ${text}`,
      `#define TIC${seed} (void)0;`,
    );
    top.push(`struct { ${this.typed(member)} k; } s${seed} = { ${this.literal(member)} };`);
    top.push(
      `${this.typed(element)} u${seed}[] = { ${this.literal(element)}, ${this.literal(element)} };`,
    );
    top.push(`double v${seed}[] = { ${[0, 1, 2, 3, 4].map(() => chance.decimal())} };`);
    const spell = (own) => (own === "integer" ? "int" : own);
    top.push(`static ${spell(gives)} g${seed}(${spell(takes)} y) { return y / 2.0 + 1; }`);
    this.functions[`g${seed}`] = (y) => CONVERSIONS[gives](y / 2 + 1);
    extras.push([`N${seed}`, type], [`s${seed}.k`, member], [`u${seed}[1]`, element]);
  }

  /** It is never 0. */
  leaf(type) {
    const { chance } = this;
    const own = [...this.names, ...this.extras].filter(([, each]) => !type || each === type);
    if (own.length > 0 && chance.is(0.75)) return chance.of(own)[0];
    const decimal = chance.decimal();
    return { integer: chance.of(["3", "7L", "0x5", "010"]), float: `${decimal}f`, double: decimal }[
      type ?? chance.of(TYPES)
    ];
  }

  expression(depth) {
    const { chance, seed } = this;
    if (depth === 0 || chance.is(0.15)) return this.leaf();
    const sub = () => this.expression(depth - 1);
    const double = () => (this.isCpp ? `1.0 * (${sub()})` : sub());
    return chance.run(
      () => `${sub()} ${chance.of(["+", "-", "*"])} ${sub()}`,
      () => `(${sub()}) / ${this.leaf()}`,
      () => `${this.leaf()} / ${this.leaf()} * (${sub()})`,
      () => `- (${sub()})`,
      () => `(${this.leaf("integer")} % ${this.leaf("integer")})`,
      () =>
        `(${chance.of(["int", "long", "float", "double"])})${chance.is(0.5) ? `(${sub()})` : `-${this.leaf()}`}`,
      () => `(${this.leaf()} ${chance.of(["<", ">=", "==", "&&", "||"])} ${this.leaf()})`,
      () => `(!${this.leaf()} || ${this.leaf()} > 1 ? ${sub()} : ${sub()})`,
      () => `${chance.of(["fmax", "fmin", "copysign"])}(${double()}, ${sub()})`,
      () => `${chance.of(["floor", "ceil", "round", "fabs", "trunc", "cos"])}(${double()})`,
      () => `pow(+${this.leaf("integer")}, ${chance.of([-1, 2])})`,
      () => (this.isCpp ? `static_cast<int>(${sub()})` : `abs(${sub()})`),
      () => `fabsf(${sub()})`,
      () => `((int)${this.leaf("integer")} ${chance.of(["&", "|", "^"])} 6 << 1)`,
      () => chance.of([`W${seed}`, `SQUARE(${this.leaf()} + 1)`, `HALF(${sub()})`]),
      () => `g${seed}(${sub()})`,
      chance.is(0.05) && (() => `(${this.leaf("integer")} + 1u)`),
    );
  }

  /** What may happen to ifail before the call. Some of it leaves a value that no reader can know. */
  prelude(call) {
    const { chance } = this;
    const test = () => `one ${chance.of([">", "<"])} 0`;
    const value = chance.of([-1, 0, 1]);
    const [set, reset] = [value, chance.is(0.15) ? 5 : value].map((each) => `ifail = ${each};`);
    if (chance.is(0.04)) {
      return chance.of([
        `int *p = &ifail; ${set} *p = 3; ${call}`,
        `${set} ifail += 2; ${call}`,
        `${set} (ifail)++; ${call}`,
      ]);
    }
    return chance.of([
      `${set} ${call}`,
      `j = ${value}, ifail = j, j = 9; ${call}`,
      `${set} if (${test()}) ${reset} ${call}`,
      `${set} if (one < 0) ifail = 7; else ${call}`,
      `if (${test()}) { ${set} } else if (${test()}) ${reset} else ${set} ${call}`,
      `${set} switch (one) { case 0: ifail = 8; break; case 1: ${reset === set ? "" : reset} default: ${call} }`,
      `${set} if (${test()}) goto past; ${reset} past: ${call}`,
      `${set} for (j = 0; j < 2; j++) { ${call} ${reset} }`,
      `${set} j = 0; do { if (${test()}) continue; ${reset} } while (++j < 2); ${call}`,
      `${set} { int ifail = 4; (void)ifail; } ${call}`,
    ]);
  }

  get text() {
    const { chance, seed, top } = this;
    this.furnish();
    const outer = [...this.declarations(0.6), this.decoy(false), this.decoy(false)];
    const [formals, actuals] = this.parameters(false);
    const body = [
      "{",
      ...this.declarations(0.3),
      this.decoy(true),
      "{",
      ...this.declarations(0.2),
      this.decoy(true),
    ];
    const [loop, loopType] = [chance.of(this.pool), chance.of(TYPES)];
    if (chance.is(0.2)) {
      body.push(`for (${this.typed(loopType)} ${loop} = 3; ${loop} < 4; ${loop}++)`);
      this.names.set(loop, loopType);
    }
    const shown = [...this.names.keys(), `N${seed}`, `s${seed}.k`, "n"].map(
      (name) => `SHOW(${name})`,
    );
    const arrays = [
      ["u", 2],
      ["v", 5],
    ].map(
      ([name, count]) =>
        `printf("${name}${seed}[]"); for (j = 0; j < ${count}; j++) printf(" %.17g", (double)${name}${seed}[j]); puts("");`,
    );
    const pointer = () =>
      chance.of([
        `v${seed}`,
        `v${seed} + n`,
        `&v${seed}[n - 1]`,
        `v${seed} + 4 - n`,
        `1 + v${seed}`,
        `&v${seed}[1] + 7 / 4`,
      ]);
    const call = chance.is(0.7)
      ? `d01sjc(f, ${this.expression(3)}, ${this.expression(3)}, 0, 1e-3, ${this.expression(1)}, &r, &e, &qp, &comm, &fail);`
      : this.prelude(`d01gaf_(${pointer()}, ${pointer()}, &n, &r, &e, &ifail);`);
    body.push(
      "{",
      ...shown,
      ...arrays,
      ...chance.some([`TIC${seed}`], 0.2),
      call,
      "}",
      this.decoy(true),
      "}",
      "}",
    );
    const run = `static void run${seed}(void) { puts("program"); case${seed}(${[1, ...actuals]}); }`;
    return [
      ...top,
      ...outer,
      `static void case${seed}(${["int one", ...formals]}) {`,
      "double r, e; int ifail, j, n = 2;",
      ...body,
      "}",
      run,
    ].join("\n");
  }
}

export const c = (compiler) => ({
  file: compiler === "cc" ? "programs.c" : "programs.cpp",
  command: `cc -c stub.c && ${compiler} -w -ffp-contract=off programs.c* stub.o -lm -o programs && ./programs`,
  programOf(seed) {
    const program = new Program(seed, compiler !== "cc");
    return { seed, text: program.text, functions: program.functions };
  },
  fileOf: (programs) =>
    [
      HEAD,
      ...programs.map(({ text }) => text),
      `int main(void) { ${programs.map(({ seed }) => `run${seed}();`).join(" ")} }`,
    ].join("\n"),
});
