// Small legal Fortran programs with one call each. The same few names are declared anew in modules, hosts,
// blocks and decoys, so that only the rules of scope tell what the call's arguments mean.
import { Chance } from "./chance.js";
import { Expressions } from "./fortran-expressions.js";

const SCALARS = ["a", "k", "m", "t", "x"];
const ARRAYS = ["u", "v"];
/** Two of them are also intrinsics. */
const FUNCTIONS = ["g", "tanh", "asinh"];
const TYPES = ["integer", "single", "double"];
export const SPELLINGS = {
  integer: ["integer", "integer*4", "integer(selected_int_kind(9))"],
  single: ["real", "real*4", "real(kind(1.0))", "real(kind=selected_real_kind(6))"],
  double: [
    "double precision",
    "real*8",
    "real(8)",
    "real(kind(1d0))",
    "real(selected_real_kind(15, 300))",
  ],
};
const CONVERSIONS = { integer: Math.trunc, single: Math.fround, double: (x) => x };
export const usualType = (name) => (/^[i-n]/.test(name) ? "integer" : "single");

/** One scope as it is being written, with what its names mean. */
class Layer {
  uses = [];
  implicit = [];
  declarations = [];
  formulas = [];
  statements = [];
  contained = [];
  /** The names that it may not declare. */
  taken = new Set();

  constructor(host) {
    this.names = new Map(host?.names);
    this.impliedType = host?.impliedType ?? usualType;
  }

  lines(...body) {
    const { uses, implicit, declarations, formulas, statements, contained } = this;
    return [
      ...uses,
      ...implicit,
      ...declarations,
      ...formulas,
      ...statements,
      ...body,
      ...(contained.length > 0 ? ["contains", ...contained] : []),
    ];
  }

  add(name, meaning) {
    this.names.set(name, meaning);
    this.taken.add(name);
  }
}

class Program {
  /** The units that come before and after its subroutine. */
  before = [];
  after = [];
  setUp = [];

  constructor(seed) {
    this.seed = seed;
    this.chance = new Chance(seed);
  }

  typed(type) {
    return this.chance.of(SPELLINGS[type]);
  }

  literal(type) {
    return type === "integer" ? this.chance.whole() : `${this.chance.decimal()}d0`;
  }

  imply(layer) {
    const { chance } = this;
    if (chance.is(0.5)) return;
    const [letters, type, outer] = [
      chance.of(["a-h", "k-m", "t", "t-z"]),
      chance.of(TYPES),
      layer.impliedType,
    ];
    layer.implicit.push(`implicit ${this.typed(type)} (${letters})`);
    layer.impliedType = (name) => (new RegExp(`^[${letters}]`).test(name) ? type : outer(name));
  }

  scalar(layer, name, place) {
    const { chance } = this;
    const type = chance.of(TYPES);
    const [spelling, value] = [this.typed(type), this.literal(type)];
    const declare = (meaning, ...lines) => {
      layer.declarations.push(...lines);
      layer.add(name, meaning);
    };
    chance.run(
      () => declare({ type }, `${spelling} ${name}`),
      () => declare({ type }, `${spelling} :: ${name}`),
      () => declare({ type, isConstant: true }, `${spelling}, parameter :: ${name} = ${value}`),
      () =>
        declare(
          { type, isConstant: true },
          `${spelling} ${name}`,
          `parameter (${name} = ${value})`,
        ),
      () =>
        declare(
          { type: "integer", isConstant: true },
          "enum, bind(c)",
          `enumerator :: ${place}_${name} = 2, ${name}`,
          "end enum",
        ),
      place !== "block" && (() => declare({ type: layer.impliedType(name) }, `save ${name}`)),
      type !== "integer" &&
        (() =>
          declare(
            { type },
            `integer, parameter :: ${place}_${name} = ${type === "double" ? 8 : 4}`,
            `real(${place}_${name}) ${name}`,
          )),
    );
  }

  array(layer, name, place) {
    const { chance } = this;
    const type = chance.of(["double", ...TYPES]);
    const bounds = Array.from({ length: chance.integer(1, 2) }, () =>
      chance.of([1, 1, 0, -2, 3]),
    ).map((lower) => [lower, lower + chance.integer(1, 3)]);
    const list = bounds.map(([lower, upper]) =>
      lower === 1 && chance.is(0.7) ? upper : `${lower}:${upper}`,
    );
    const colons = bounds.map(() => ":");
    const spelling = this.typed(type);
    const { declarations } = layer;
    // Each module has its own set-up routine. Other scopes allocate for themselves.
    const setUp = layer.setUp ?? layer.statements;
    const extent = `n_${name}`;
    const varying = [`${bounds[0][0]}:${extent}`, ...list.slice(1)];
    const meaning = { type, bounds };
    chance.run(
      () => declarations.push(`${spelling} ${name}(${list})`),
      () => declarations.push(`${spelling}, dimension(${list}) :: ${name}`),
      () => declarations.push(`dimension ${name}(${list})`, `${spelling} ${name}`),
      () => {
        declarations.push(
          `integer, parameter :: ${extent} = ${bounds[0][1]}`,
          `${spelling} ${name}(${varying})`,
        );
        layer.add(extent, { isHidden: true, isConstant: true });
      },
      () => {
        declarations.push(`${spelling}, allocatable :: ${name}(${colons})`);
        setUp.push(`allocate (${name}(${list}))`);
        meaning.isAssignedWhole = chance.is(0.1);
      },
      !layer.setUp &&
        (() => {
          declarations.push(`${spelling}, allocatable :: ${name}(${colons})`, `integer ${extent}`);
          setUp.push(
            `${extent} = ${bounds[0][1]}${chance.is(0.3) ? " * one_" : ""}`,
            `allocate (${name}(${varying}))`,
            ...chance.some([`${extent} = 7`], 0.3),
          );
          layer.add(extent, { isHidden: true });
        }),
      bounds.length === 1 &&
        (() => {
          declarations.push(
            `${spelling}, pointer :: ${name}(:)`,
            `${spelling}, target, save :: ${place}_${name}(${list})`,
          );
          const count = bounds[0][1] - bounds[0][0] + 1;
          const [left, right, lower] = chance.of([
            ["", "", bounds[0][0]],
            ["", "(:)", 1],
            ["(5:)", "", 5],
          ]);
          setUp.push(`${name}${left} => ${place}_${name}${right}`);
          Object.assign(meaning, { isPointer: true, bounds: [[lower, lower + count - 1]] });
        }),
    );
    layer.add(name, meaning);
  }

  function(layer, name, place) {
    const { chance } = this;
    const type = chance.of(TYPES);
    const spelling = this.typed(type);
    const body = [
      `${spelling} function ${name}(y)`,
      "double precision y",
      `${name} = y / 2 + 1`,
      "end function",
    ];
    if (layer.setUp || (place === "host" && chance.is(0.5))) layer.contained.push(...body);
    else {
      layer.declarations.push(`${spelling} ${name}`, `double precision y_${name}`);
      layer.formulas.push(`${name}(y_${name}) = y_${name} / 2 + 1`);
    }
    layer.add(name, { type, isFunction: true });
  }

  declare(layer, place) {
    const { chance } = this;
    const free = (names, share) =>
      chance
        .some(names, share)
        .filter((name) => !layer.taken.has(name) && !layer.taken.has(`n_${name}`));
    for (const name of free(SCALARS, 0.35)) this.scalar(layer, name, place);
    for (const name of free(ARRAYS, 0.4)) this.array(layer, name, place);
    for (const name of place === "block" ? [] : free(FUNCTIONS, 0.15)) {
      this.function(layer, name, place);
    }
    if (chance.is(0.2)) {
      layer.declarations.push(
        `type ${place}_type`,
        `${this.typed(chance.of(TYPES))} :: ${SCALARS}, v(0:1)`,
        "end type",
      );
    }
    if (chance.is(0.15)) {
      layer.declarations.push(
        "interface",
        `subroutine ${place}_other(${SCALARS}, u)`,
        `${this.typed(chance.of(TYPES))} ${SCALARS}, u(-1:1)`,
        "end subroutine",
        "end interface",
      );
    }
  }

  use(layer, { name: module, exports }) {
    const { chance } = this;
    const names = [...exports.keys()];
    const isOnly = chance.is(0.4);
    const pairs = new Map((isOnly ? chance.some(names, 0.7) : names).map((name) => [name, name]));
    const [from, to] = [
      SCALARS.filter((name) => pairs.has(name)),
      SCALARS.filter((name) => !pairs.has(name)),
    ];
    const renames =
      from.length > 0 && to.length > 0 && chance.is(0.4) ? [[chance.of(to), chance.of(from)]] : [];
    for (const [local, theirs] of renames) pairs.set(local, theirs).delete(theirs);
    const list = (isOnly ? [...pairs] : renames).map(([local, theirs]) =>
      local === theirs ? local : `${local} => ${theirs}`,
    );
    layer.uses.push(`use ${module}${isOnly ? ", only: " : list.length > 0 ? ", " : ""}${list}`);
    for (const [local, theirs] of pairs) layer.add(local, exports.get(theirs));
  }

  module(place, used) {
    const { chance } = this;
    const layer = Object.assign(new Layer(), { setUp: [] });
    const name = `${place}${this.seed}`;
    if (used) this.use(layer, used);
    this.imply(layer);
    this.declare(layer, place);
    const names = [...layer.names.keys()];
    const hidden = chance.some(names, 0.25);
    const shown = names.filter((each) => !hidden.includes(each));
    if (chance.is(0.5)) {
      layer.declarations.push("private", `public :: ${[`set_${name}`, ...shown]}`);
    } else if (hidden.length > 0) layer.declarations.push(`private ${hidden}`);
    layer.contained.push(`subroutine set_${name}`, ...layer.setUp, "end subroutine");
    this.before.push(`module ${name}`, ...layer.lines(), "end module");
    this.setUp.push(name);
    return { name, exports: new Map(shown.map((each) => [each, layer.names.get(each)])) };
  }

  /** Gives each variable a value, and prints all that a port may name. */
  fill(layer) {
    const { chance } = this;
    for (const name of SCALARS) {
      if (!layer.names.has(name)) layer.names.set(name, { type: layer.impliedType(name) });
    }
    const variables = [...layer.names].filter(([, { isFunction }]) => !isFunction);
    const assignments = variables.flatMap(
      ([name, { type, bounds, isConstant, isHidden, isAssignedWhole }]) => {
        if (isConstant || isHidden) return [];
        if (!bounds) return `${name} = ${this.literal(type)}`;
        const extents = bounds.map(([lower, upper]) => upper - lower + 1);
        const values = Array.from({ length: extents.reduce((x, y) => x * y) }, () =>
          this.literal(type),
        );
        return `${name}${isAssignedWhole ? "" : `(${bounds.map(() => ":")})`} = reshape([${values}], [${extents}])`;
      },
    );
    const prints = [...variables, ["one_", {}], ["big_", {}]].map(
      ([name, { bounds }]) =>
        `print '(a, 99(1x, es25.17e3))', '${name}${bounds ? "[]" : ""}', dble(${name})`,
    );
    return [
      ...assignments,
      ...chance.some([`block\n${this.typed(chance.of(TYPES))} ${SCALARS}, u(5:6)\nend block`], 0.2),
      ...prints,
      "flush 6",
    ];
  }

  /** What may happen to ifail before the call. Some of it leaves a value that no reader can know. */
  prelude(call) {
    const { chance, seed } = this;
    const test = () => `one_ ${chance.of([">", "<"])} 0`;
    const value = chance.of([-1, 0, 1]);
    const other = chance.is(0.15) ? 5 : value;
    const set = `ifail = ${value}`;
    if (chance.is(0.03)) this.after.push(`subroutine poke${seed}(i)`, "i = 3", "end");
    if (this.after.length > 0) return [set, `call poke${seed}(ifail)`, call];
    return chance.of([
      [set, call],
      [`j_ = ${value}`, "ifail = j_", "j_ = 9", call],
      [set, `if (${test()}) ifail = ${other}`, call],
      [set, "if (one_ < 0) then", "ifail = 7", "else", call, "end if"],
      [
        `if (${test()}) then`,
        set,
        `else if (${test()}) then`,
        `ifail = ${other}`,
        "else",
        set,
        "endif",
        call,
      ],
      [set, "select case (one_)", "case (0)", "ifail = 8", "case default", call, "end select"],
      [set, `if (${test()}) go to 10`, `ifail = ${other}`, "10 continue", call],
      [
        set,
        "interface_loop: do j_ = 1, 2",
        call,
        ...(other === value ? [set] : []),
        "end do interface_loop",
      ],
      [set, "do 20 j_ = 1, 2", `if (${test()}) exit`, `20 ifail = ${other}`, call],
      [set, "j_ = 0", "30 j_ = j_ + 1", call, `ifail = ${other}`, "if (j_ < 2) goto 30"],
      [
        set,
        "do j_ = 1, 2",
        "ifail = 6",
        other === value ? "continue" : `if (${test()}) cycle`,
        set,
        "enddo",
        call,
      ],
    ]);
  }

  /** The statements of the scope that makes the call. */
  body(outer) {
    const { chance } = this;
    const isBlock = chance.is(0.3);
    const layer = isBlock ? new Layer(outer) : outer;
    if (isBlock) this.declare(layer, "block");
    const filling = this.fill(layer);
    const names = new Map(layer.names);
    const scalars = [...names].filter(([name]) => SCALARS.includes(name));
    const [alias, [selector, meaning]] = [chance.of(SCALARS), chance.of(scalars)];
    const isAssociated = chance.is(0.2);
    if (isAssociated) names.set(alias, meaning);
    const expressions = new Expressions(chance, names);
    const call = chance.is(0.6)
      ? [`call d01bdf(f, ${expressions.argument()}, ${expressions.argument()}, 0d0, 1d-3, r_, e_)`]
      : this.prelude(
          `call d01gaf(${expressions.array()}, ${expressions.array()}, 2, r_, e_, ifail)`,
        );
    const shown = [`print '(a, 1x, es25.17e3)', '${alias}', dble(${alias})`, "flush 6"];
    const lines = [
      ...filling,
      ...(isAssociated
        ? [`associate (${alias} => ${selector})`, ...shown, ...call, "end associate"]
        : call),
    ];
    this.functions = Object.fromEntries(
      [...names].flatMap(([name, { type, isFunction }]) =>
        isFunction ? [[name, (y) => CONVERSIONS[type](y / 2 + 1)]] : [],
      ),
    );
    return isBlock ? ["block", ...layer.lines(...lines), "end block"] : lines;
  }

  get text() {
    const { chance, seed } = this;
    const first = chance.is(0.7) && this.module("first");
    const second = first && chance.is(0.5) && this.module("second", first);
    const host = new Layer();
    if (first) this.use(host, second || first);
    this.imply(host);
    host.declarations.push(
      "integer one_, big_, ifail, j_",
      "double precision r_, e_, f",
      "external f",
    );
    this.declare(host, "host");

    let body;
    if (chance.is(0.35)) {
      // A name without a declaration is the host's if the host uses it.
      for (const name of chance.some(SCALARS, 0.4).filter((each) => !host.names.has(each))) {
        host.statements.push(`${name} = 1`);
        host.names.set(name, { type: host.impliedType(name) });
      }
      const inner = new Layer(host);
      this.imply(inner);
      this.declare(inner, "inner");
      inner.declarations.push("integer ifail, j_");
      const lines = this.body(inner);
      host.contained.push("subroutine inner", ...inner.lines(...lines), "end subroutine");
      body = ["call inner"];
    } else body = this.body(host);
    if (chance.is(0.3)) {
      host.contained.push(
        "subroutine decoy",
        `${this.typed(chance.of(TYPES))} ${SCALARS}, u(7:8), ifail`,
        "ifail = 4",
        "end subroutine",
      );
    }

    const starter = [
      `subroutine run${seed}`,
      ...this.setUp.map((name) => `use ${name}, only: set_${name}`),
      "print *, 'program'",
    ];
    starter.push(
      ...this.setUp.map((name) => `call set_${name}`),
      `call case${seed}(1, 16777217)`,
      "end",
    );
    return [
      ...this.before,
      `subroutine case${seed}(one_, big_)`,
      ...host.lines(...body),
      "end subroutine",
      ...starter,
      ...this.after,
    ].join("\n");
  }
}

export const freeLines = (line) => line.match(/.{1,100}/g).join("&\n&");

export function fixedLines(line) {
  const [, label = "", code] = /^(?:(\d+) )?(.*)/.exec(line);
  const upper = code.replace(/'[^']*'|[^']+/g, (part) =>
    part.startsWith("'") ? part : part.toUpperCase(),
  );
  return label.padEnd(6) + upper.match(/.{1,66}/g).join("\n     +");
}

export const fortran = (form) => ({
  file: form === "fixed" ? "programs.f" : "programs.f90",
  command:
    "cc -c stub.c && gfortran -w -fno-range-check -ffp-contract=off programs.f* stub.o -o programs && ./programs",
  programOf(seed) {
    const program = new Program(seed);
    return { seed, text: program.text, functions: program.functions };
  },
  fileOf: (programs) =>
    [...programs.map(({ text }) => text), ...programs.map(({ seed }) => `call run${seed}`), "end"]
      .join("\n")
      .split("\n")
      .map(form === "fixed" ? fixedLines : freeLines)
      .join("\n"),
});
