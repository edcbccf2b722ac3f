// Random control flow that always ends. `jumps` are the ways out of the constructs around a statement.
import { action, assignment, blend } from "./actions.js";
import { comment } from "./comments.js";
import { condition, expression, leaf } from "./expressions.js";
import { valueOf } from "./variables.js";

const DEEPEST = 3;

export class Flow {
  #depth = 0;
  #constructs = 0;

  /**
   * @param budget - How many constructs it may write.
   * @param leave - Gives the statements that return from the procedure, if it may return early.
   */
  constructor(scope, budget, leave) {
    Object.assign(this, { scope, chance: scope.chance, budget, leave });
  }

  statements(count, jumps = []) {
    return Array.from({ length: count }, () => this.#statement(jumps)).flat();
  }

  #inner(jumps) {
    this.#depth++;
    const lines = this.statements(1, jumps);
    if (jumps.length > 0 && this.chance.is(0.4)) {
      const jump = `if (${condition(this.scope)}) ${this.chance.of(jumps)()}`;
      lines.splice(this.chance.is(0.7) ? 0 : lines.length, 0, jump);
    }
    this.#depth--;
    return lines;
  }

  #statement(jumps) {
    const { chance, scope } = this;
    if (this.budget <= 0 || this.#depth >= DEEPEST || chance.is(0.3)) {
      const line = chance.is(0.15) ? `if (${condition(scope)}) ${action(scope)}` : action(scope);
      return chance.is(0.1)
        ? chance.of([[comment(chance), line], [`${line} ${comment(chance)}`]])
        : [line];
    }
    this.budget--;
    return chance.run(
      () => this.#blockIf(jumps),
      () => this.#blockIf(jumps),
      () => this.#selectCase(jumps),
      () => this.#countedLoop(jumps),
      () => this.#countedLoop(jumps),
      () => this.#loopsWithOneEnd(jumps),
      () => this.#conditionalLoop(jumps),
      () => this.#backwardJump(jumps),
      () => this.#jumpOut(jumps),
      () => this.#overlappingJumps(jumps),
      () => this.#branches(jumps),
      this.leave && chance.is(0.6) && (() => this.#earlyReturn()),
    );
  }

  #goTo(label) {
    return `${this.chance.of(["go to", "goto"])} ${label}`;
  }

  /** A label that is written only if something jumps to it. */
  #target() {
    let label;
    return {
      jump: () => this.#goTo((label ??= this.scope.newLabel())),
      on: (statement) => (label ? `${label} ${statement}` : statement),
    };
  }

  #landing(label) {
    return `${label} ${this.chance.is(0.5) ? "continue" : action(this.scope)}`;
  }

  #earlyReturn() {
    const [test, lines] = [`if (${condition(this.scope)})`, this.leave()];
    return lines.length === 1 ? [`${test} ${lines[0]}`] : [`${test} then`, ...lines, "end if"];
  }

  #blockIf(jumps) {
    const { chance, scope } = this;
    const end = this.#target();
    const heads = [
      `if (${condition(scope)}) then`,
      ...(chance.is(0.3) ? [`${chance.of(["else if", "elseif"])} (${condition(scope)}) then`] : []),
      ...chance.some(["else"], 0.5),
    ];
    const own = chance.is(0.3) ? [...jumps, end.jump] : jumps;
    const arms = heads.flatMap((head) => [
      head,
      ...this.#inner(own),
      ...(jumps.length > 0 && chance.is(0.2) ? [chance.of(jumps)()] : []),
    ]);
    return [...arms, end.on(chance.of(["end if", "endif"]))];
  }

  #selectCase(jumps) {
    const { chance, scope } = this;
    const cases = chance.some(
      chance.of([
        ["(:-2)", "(0, 2)", "(3:)"],
        ["(-3:0)", "(1)", "(2, 4:6, -5)"],
        ["(1, 3, 5)", "(0)", "(:-1, 6:)"],
      ]),
      0.7,
    );
    if (cases.length === 0 || chance.is(0.6)) {
      cases.splice(chance.integer(0, cases.length), 0, "default");
    }
    return [
      `select case (${expression(scope, "integer", chance.integer(0, 1))})`,
      ...cases.flatMap((each) => [`case ${each}`, ...(chance.is(0.1) ? [] : this.#inner(jumps))]),
      "end select",
    ];
  }

  /** Lets expressions read a variable while some statements are written. */
  #reading(variable, write) {
    const { scope } = this;
    scope.variables.push(variable);
    const lines = write();
    scope.variables = scope.variables.filter((each) => each !== variable);
    return lines;
  }

  /** The index, the text after DO, and a variable in that text which the loop may change. */
  #control() {
    const { chance, scope } = this;
    const index = { ...scope.hidden("integer"), bound: 20 };
    const integers = scope.variables.filter(
      ({ type, bounds, isReadOnly }) => type === "integer" && !bounds && !isReadOnly,
    );
    const variable = chance.of(integers);
    const some = () => variable?.name ?? `mod(${leaf(scope, "integer")}, 5)`;
    const isFixed = chance.is(0.45);
    const lower = chance.integer(-2, 2);
    const upper = lower + chance.integer(-1, 3);
    if (isFixed) index.range = [lower, Math.max(lower, upper)];
    const limits = isFixed
      ? chance.of([
          [lower, upper],
          [lower, upper],
          [upper, lower, -1],
          [lower, upper, 2],
        ])
      : chance.run(
          () => [lower, some()],
          () => [some(), lower, chance.of([-1, -2, -3])],
          () => [some(), 5, 3],
          () => [lower, some(), `sign(2, ${some()})`],
          () => [upper, -lower, `2*mod(${some()}, 2) - 1`],
        );
    return { index, text: `${index.name} = ${limits.join(", ")}`, changed: !isFixed && variable };
  }

  #loopBody({ index, changed }, jumps) {
    const { chance, scope } = this;
    return this.#reading(index, () => [
      ...(changed && chance.is(0.5) ? [assignment(scope, changed)] : []),
      ...this.#inner(jumps),
      ...(chance.is(0.4) ? [blend(scope, valueOf(index))] : []),
    ]);
  }

  /** A DO construct that ends in END DO. */
  #loop(control, jumps, bodyWith) {
    const { chance } = this;
    const name =
      chance.is(0.4) && `${chance.of(["outer", "loop", "break", "for"])}${++this.#constructs}`;
    const end = this.#target();
    const own = ["exit", "cycle"].map((word) => () => (name ? `${word} ${name}` : word));
    const body = bodyWith([...jumps, ...own, ...own, end.jump]);
    return name
      ? [`${name}: do ${control}`, ...body, end.on(`end do ${name}`)]
      : [`do ${control}`, ...body, end.on(chance.of(["end do", "enddo"]))];
  }

  #countedLoop(jumps) {
    const { chance, scope } = this;
    const control = this.#control();
    const after = this.#target();
    const outer = [...jumps, after.jump];
    let lines;
    if (chance.is(0.6)) {
      lines = this.#loop(control.text, outer, (own) => this.#loopBody(control, own));
    } else {
      const label = scope.newLabel();
      lines = [
        `do ${label}${chance.of(["", ","])} ${control.text}`,
        ...this.#loopBody(control, [
          ...outer,
          () => this.#goTo(label),
          () => chance.of(["exit", "cycle"]),
        ]),
        ...this.#reading(control.index, () => [this.#landing(label)]),
      ];
    }
    const last = after.on(chance.is(0.6) ? blend(scope, valueOf(control.index)) : "continue");
    return last === "continue" ? lines : [...lines, last];
  }

  #loopsWithOneEnd(jumps) {
    const label = this.scope.newLabel();
    const outer = this.#control();
    return this.#reading(outer.index, () => {
      const inner = this.#control();
      return [
        `do ${label} ${outer.text}`,
        ...(this.chance.is(0.4) ? [action(this.scope)] : []),
        `do ${label} ${inner.text}`,
        ...this.#loopBody(inner, [...jumps, () => this.#goTo(label)]),
        ...this.#reading(inner.index, () => [this.#landing(label)]),
      ];
    });
  }

  /** A loop that counts its turns before anything in it can jump. */
  #counting(write) {
    const counter = this.scope.hidden("integer");
    const { name } = counter;
    const turns = this.chance.integer(2, 4);
    const lines = this.#reading(counter, () => write(`${name} = ${name} + 1`, name, turns));
    return [`${name} = 0`, ...lines];
  }

  #conditionalLoop(jumps) {
    const { chance, scope } = this;
    return this.#counting((step, count, turns) => {
      const more = chance.is(0.5) ? ` .and. (${condition(scope)})` : "";
      const [control, ...start] = chance.of([
        [`while (${count} < ${turns}${more})`, step],
        [`while (${count} .le. ${turns}${more})`, step],
        ["", step, `if (${count} > ${turns}) exit`],
      ]);
      return this.#loop(control, jumps, (own) => [...start, ...this.#inner(own)]);
    });
  }

  #backwardJump(jumps) {
    const { chance, scope } = this;
    return this.#counting((step, count, turns) => {
      const top = scope.newLabel();
      const again = this.#goTo(top);
      if (chance.is(0.4)) {
        const end = scope.newLabel();
        const leave = () => this.#goTo(end);
        const body = this.#inner([...jumps, leave, () => again]);
        return [
          `${top} if (${count} >= ${turns}) ${leave()}`,
          step,
          ...body,
          again,
          this.#landing(end),
        ];
      }
      const ending = chance.run(
        () => [`if (${count} .lt. ${turns}) ${again}`],
        () => [`if (${count} < ${turns}) then`, action(scope), again, "end if"],
        () => {
          const end = scope.newLabel();
          return [
            `if (${count} - ${turns}) ${top}, ${chance.of([top, end])}, ${end}`,
            this.#landing(end),
          ];
        },
      );
      return [`${top} ${step}`, ...this.#inner(jumps), ...ending];
    });
  }

  #jumpOut(jumps) {
    const label = this.scope.newLabel();
    const jump = () => this.#goTo(label);
    return [
      `if (${condition(this.scope)}) ${jump()}`,
      ...this.#inner([...jumps, jump]),
      this.#landing(label),
    ];
  }

  #overlappingJumps(jumps) {
    const { chance, scope } = this;
    const [first, second] = [scope.newLabel(), scope.newLabel()];
    return [
      `if (${condition(scope)}) ${this.#goTo(first)}`,
      ...this.#inner([...jumps, () => this.#goTo(chance.of([first, second]))]),
      `${chance.is(0.6) ? `if (${condition(scope)}) ` : ""}${this.#goTo(second)}`,
      `${first} ${action(scope)}`,
      this.#landing(second),
    ];
  }

  /** An arithmetic IF or a computed GO TO, with arms that may fall through. */
  #branches(jumps) {
    const { chance, scope } = this;
    const [first, second, end] = [scope.newLabel(), scope.newLabel(), scope.newLabel()];
    const labels = chance.of([
      [first, second, end],
      [second, first, first],
      [end, second, first],
      [first, second, second],
    ]);
    const head = chance.is(0.5)
      ? [
          `if (${expression(scope, chance.of(["integer", "single", "double"]), 1)}) ${labels.join(", ")}`,
        ]
      : [
          `go to (${labels.join(", ")})${chance.of(["", ","])} modulo(${leaf(scope, "integer")}, 5)`,
          ...(chance.is(0.5) ? [action(scope)] : []),
        ];
    return [
      ...head,
      `${first} ${action(scope)}`,
      ...chance.some([this.#goTo(end)], 0.6),
      `${second} continue`,
      ...this.#inner([...jumps, () => this.#goTo(end)]),
      this.#landing(end),
    ];
  }
}
