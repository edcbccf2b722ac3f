// Random expressions of Fortran that are legal, and whose values stay small and finite.

const TYPES = ["integer", "single", "double"];

export class Expressions {
  /** @param names - By name, each with its `type`, and its `bounds` or `isFunction` if it is no scalar. */
  constructor(chance, names) {
    this.chance = chance;
    this.names = [...names];
    this.isOwn = (name) => names.has(name);
  }

  subscripts(bounds) {
    const { chance } = this;
    return bounds.map(([lower, upper]) => {
      const index = chance.integer(lower, upper);
      return chance.is(0.3) ? `one_ + ${index + 5} - 6` : String(index);
    });
  }

  /** It is never 0. */
  leaf(type) {
    const { chance } = this;
    const own = this.names.filter(([, each]) => each.type === type && !each.isFunction);
    if (own.length > 0 && chance.is(0.75)) {
      const [name, { bounds }] = chance.of(own);
      return bounds ? `${name}(${this.subscripts(bounds)})` : name;
    }
    if (type === "integer") return String(chance.integer(1, 9));
    return chance.decimal() + chance.of(type === "single" ? ["", "e0", "_4"] : ["d0", "_8", "D-1"]);
  }

  of(type, depth) {
    const { chance } = this;
    if (depth === 0 || chance.is(0.15)) return this.leaf(type);
    const sub = (own = type) => this.of(own, depth - 1);
    const lesser = () => chance.of(TYPES.slice(0, TYPES.indexOf(type) + 1));
    const real = () => chance.of(TYPES.slice(1));
    const functions = this.names.filter(([, each]) => each.isFunction && each.type === type);
    const isDouble = type === "double";
    return chance.run(
      () => `${sub()} ${chance.of(["+", "-"])} ${sub(lesser())}`,
      () => `(${sub(lesser())}) * (${sub()})`,
      () => `(${sub()}) / ${this.leaf(lesser())}`,
      () => `(${sub(lesser())}) / ${this.leaf(type)} * ${this.leaf(lesser())}`,
      () => `(-${this.leaf(type)}**2 + (${sub()}))`,
      () =>
        `${this.leaf(type)}**(${chance.of(isDouble || type === "integer" ? [-2, -1, 2, 3] : [-1, 2])})`,
      () => `${chance.of(["max", "min", "sign"])}(${sub()}, ${sub()})`,
      () => `${chance.of(["mod", "modulo"])}(${this.leaf(type)}, p=${this.leaf(type)})`,
      () => `abs(${sub()})`,
      () => `merge(${sub()}, ${sub()}, ${this.test()})`,
      functions.length > 0 && (() => `${chance.of(functions)[0]}(dble(${sub(real())}))`),
      type === "integer" &&
        (() => `${chance.of(["int", "nint", "floor", "ceiling"])}(${sub(real())})`),
      type !== "integer" && (() => `${chance.of(["aint", "anint"])}(${sub()})`),
      type !== "integer" && (() => `sqrt(abs(${sub()}))`),
      type === "single" &&
        (() =>
          chance.run(
            () => `real(${sub(chance.of(TYPES))})`,
            () => `float(big_) / 3e6`,
            () => `(big_ - 16777210.)`,
            () => "4 * atan(1.)",
          )),
      isDouble &&
        (() =>
          chance.run(
            () => `dble(${sub(lesser())})`,
            () => `real(${sub(lesser())}, ${chance.of(["8", "kind=kind(1d0)"])})`,
          )),
      isDouble &&
        (() =>
          `${chance.of(["dsin", "cos", "atan", "tanh", "asinh"].filter((name) => !this.isOwn(name)))}(${this.leaf(type)})`),
    );
  }

  test() {
    const { chance } = this;
    const comparison = () =>
      `${this.leaf(chance.of(TYPES))} ${chance.of([".lt.", ">=", "/=", ".EQ."])} ${this.leaf(chance.of(TYPES))}`;
    return chance.is(0.5)
      ? comparison()
      : `.not. ${comparison()} ${chance.of([".and.", ".or.", ".eqv."])} ${comparison()}`;
  }

  /** An argument that is double precision. */
  argument() {
    const type = this.chance.of(TYPES);
    const text = this.of(type, 3);
    return type === "double" ? text : this.chance.of([`dble(${text})`, `1d0 * (${text})`]);
  }

  /** An array of at least two doubles. */
  array() {
    const { chance } = this;
    const own = this.names.filter(([, each]) => each.bounds && each.type === "double");
    if (own.length === 0 || chance.is(0.1)) return `[${this.argument()}, ${this.argument()}]`;
    const [name, { bounds, isPointer }] = chance.of(own);
    const first = chance.integer(bounds[0][0], bounds[0][1] - 1);
    const rest = this.subscripts(bounds.slice(1));
    const starts = [
      `${first}:`,
      `${first}:${first + 1}`,
      ":",
      ...(isPointer ? [] : [first, first]),
    ];
    return chance.is(0.15) ? name : `${name}(${[chance.of(starts), ...rest]})`;
  }
}
