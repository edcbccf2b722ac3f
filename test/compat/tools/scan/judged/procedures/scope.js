// One scoping unit as it is being written: its names, its declarations, and what it may read, set and call.
import { SPELLINGS, usualType } from "../fortran-programs.js";
import { LIMIT } from "./terms.js";

const PLAIN_NAMES = [..."abcdehpqrstuvwyzijklmn"];
/** They mean something to JavaScript, to the package, or as intrinsics that no program here calls. */
const AWKWARD_NAMES = `new in var ref let this class const eval null void typeof yield await delete
  arguments undefined default constructor length value re im math fround trunc scale index`.split(
  /\s+/,
);

const TYPE_NAMES = {
  ...SPELLINGS,
  logical: ["logical"],
  complex: ["complex", "complex*8", "complex(4)"],
  doubleComplex: ["double complex", "complex*16", "complex(8)", "complex(kind(1d0))"],
};
const IMPLICIT_RULES = [
  { lines: [], typeOf: usualType },
  { lines: ["implicit none"], typeOf: () => undefined },
  {
    lines: ["implicit double precision (a-h, o-z)"],
    typeOf: (name) => (usualType(name) === "single" ? "double" : "integer"),
  },
  {
    lines: ["implicit real*8 (a-h, k), integer (z)"],
    typeOf: (name) =>
      /^[a-hk]/.test(name) ? "double" : name[0] === "z" ? "integer" : usualType(name),
  },
];

export const extentOf = ([lower, upper]) => upper - lower + 1;
export const sizeOf = (bounds) => bounds.reduce((size, each) => size * extentOf(each), 1);
const rangeOf = ([lower, upper]) => (lower === 1 ? upper : `${lower}:${upper}`);

/**
 * A variable has a `name`, a `type`, a `bound` on its magnitude, `bounds` if it is an array, and a
 * `storage`, which is the same object under each of its names.
 */
export const variableOf = (name, type, more) => ({
  name,
  type,
  bound: LIMIT,
  storage: {},
  ...more,
});

export class Scope {
  uses = [];
  declarations = [];
  data = [];
  formulas = [];
  /** The statements that define its variables. They call nothing. */
  entry = [];
  contained = [];
  /** The storage that outlives a call, and that a call may read or set. */
  touches = new Set();
  /** A real that is defined on entry and never set. */
  source;
  names = new Set();
  #guestNames = new Set();
  #counters = [];
  #externals = new Set();
  #label = 0;

  /** @param isPure - Whether it sets only its own dummies and automatic variables. */
  constructor(program, { host, isPure = false } = {}) {
    Object.assign(this, { program, chance: program.chance, host, isPure });
    this.rule = host ? { ...host.rule, lines: [] } : this.chance.of(IMPLICIT_RULES);
    this.variables = [];
    this.constants = [...(host?.constants ?? [])];
    this.procedures = [...(host?.procedures ?? [])].filter(({ isFormula }) => !isFormula);
    this.share(host?.variables ?? []);
  }

  /** Makes visible some variables that other units see too. */
  share(variables) {
    for (const variable of variables) {
      this.touches.add(variable.storage);
      const isReadOnly = variable.isReadOnly || this.isPure;
      this.variables.push({ ...variable, isReadOnly, isShared: true });
    }
  }

  #knows(name) {
    return this.names.has(name) || Boolean(this.host?.#knows(name));
  }

  /** Keeps names from being chosen here, or by a host, whose variable it would then be. */
  reserve(...names) {
    for (const name of names) {
      this.names.add(name);
      for (let { host } = this; host; { host } = host) host.#guestNames.add(name);
    }
  }

  newName() {
    const { chance } = this;
    const stem = chance.of(chance.is(0.15) ? AWKWARD_NAMES : PLAIN_NAMES);
    let name = stem;
    for (let i = 1; this.#knows(name) || this.#guestNames.has(name); i++) name = `${stem}_${i}`;
    this.reserve(name);
    return name;
  }

  newLabel() {
    return (this.#label += 10);
  }

  spelling(type) {
    const names = TYPE_NAMES[type];
    return this.chance.is(0.5) ? names[0] : this.chance.of(names);
  }

  /** Gives a name its type and shape, by the implicit rules where it can and chance has it so. */
  declare(
    { name, type, bounds },
    { shape = bounds?.map(rangeOf), attribute, value, isExplicit } = {},
  ) {
    const entity = shape ? `${name}(${shape})` : name;
    const spelling = this.spelling(type);
    if (attribute || value) {
      const start = attribute ? `${spelling}, ${attribute}` : spelling;
      this.declarations.push(`${start} :: ${entity}${value ? ` = ${value}` : ""}`);
    } else if (!isExplicit && this.rule.typeOf(name) === type && this.chance.is(0.9)) {
      if (shape) this.declarations.push(`dimension ${entity}`);
    } else if (shape && this.chance.is(0.2)) {
      this.declarations.push(`${spelling}, dimension(${shape}) :: ${name}`);
    } else this.#list(type, spelling, entity, shape);
  }

  /** Scalars of one type share a statement. It comes early, so that any later one may use them. */
  #lists = new Map();

  #list(type, spelling, entity, shape) {
    if (!shape && this.#lists.has(type)) {
      this.declarations[this.#lists.get(type)] += `, ${entity}`;
      return;
    }
    if (!shape) this.#lists.set(type, this.declarations.length);
    this.declarations.push(`${spelling} ${entity}`);
  }

  /** A scalar that expressions do not pick by themselves. */
  hidden(type) {
    const variable = variableOf(this.newName(), type, { isReadOnly: true });
    this.declare(variable);
    return variable;
  }

  /** The index for one dimension of the loops that fill an array or sum it up. */
  counter(dimension) {
    return (this.#counters[dimension] ??= this.hidden("integer")).name;
  }

  /** Records that it calls a procedure, or passes it on. */
  refer(procedure, isPassed = false) {
    procedure.isUsed = true;
    for (const storage of procedure.touches) this.touches.add(storage);
    if (!procedure.isExternal || procedure.scope === this || this.#externals.has(procedure)) return;
    this.#externals.add(procedure);
    if (procedure.type) this.declare(procedure, { isExplicit: Boolean(this.host) });
    if (isPassed || procedure.isPassable || this.host || this.chance.is(0.3)) {
      this.declarations.push(`external ${procedure.name}`);
    }
  }

  lines(body = []) {
    const { uses, rule, declarations, data, formulas, contained } = this;
    return [
      ...uses,
      ...rule.lines,
      ...declarations,
      ...data,
      ...formulas,
      ...body,
      ...(contained.length > 0 ? ["contains", ...contained] : []),
    ];
  }
}
