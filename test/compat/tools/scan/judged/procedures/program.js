// One seed's program: a callback, all that it uses, and a subroutine that passes it to a D01 routine.
import { Chance } from "../chance.js";
import { writeCallback } from "./callback.js";
import { newHelper } from "./helpers.js";
import { Scope, sizeOf, variableOf } from "./scope.js";
import { isComplex } from "./terms.js";
import {
  assignOnEntry,
  declareInitialised,
  giveData,
  newConstant,
  someBounds,
} from "./variables.js";

/** All programs of a batch share blank COMMON, so it has one layout, and one set of names in callbacks. */
const BLANK_MEMBERS = [
  { name: "wa", type: "double" },
  { name: "wv", type: "single", bounds: [[0, 2]] },
  { name: "nw", type: "integer" },
];

/** A value that either precision holds exactly, as Fortran's text and as the module's field has it. */
function outsideValue(chance, type) {
  if (type === "logical") {
    return chance.of([
      [".true.", true],
      [".false.", false],
    ]);
  }
  const number = () => chance.integer(-40, 40) / 8;
  if (isComplex(type)) {
    const [re, im] = [number(), number()];
    return [`(${re}, ${im})`, { re, im }];
  }
  const value = type === "integer" ? chance.whole() : number();
  return [String(value), value];
}

class Program {
  commons = [];
  externals = [];
  /** What the driver sets from outside: each has an `owner`, a `field` and a `value`. */
  settings = [];
  driverStatements = [];

  constructor(seed) {
    this.seed = seed;
    this.chance = new Chance(seed);
    const complex = this.chance.is(0.3)
      ? this.chance.of([["complex"], ["doubleComplex"], ["complex", "doubleComplex"]])
      : [];
    this.types = ["integer", "double", "double", "single", ...complex];
  }

  /** The types and shapes of some shared variables. */
  #members() {
    const { chance } = this;
    return Array.from({ length: chance.integer(1, 3) }, (_, i) => {
      if (i === 1 && chance.is(0.6)) {
        return {
          type: chance.of(["integer", "single", "double"]),
          bounds: someBounds(chance),
          storage: {},
        };
      }
      return { type: i > 0 && chance.is(0.15) ? "logical" : chance.of(this.types), storage: {} };
    });
  }

  #declareCommon(scope, { name, members, isSaved }, keepsNames = false) {
    const variables = members.map((member) =>
      variableOf("", member.type, {
        ...member,
        name: (keepsNames && member.name) || scope.newName(),
      }),
    );
    const entities = variables.map((variable) => {
      const isShapedHere = variable.bounds && this.chance.is(0.5);
      scope.declare(isShapedHere ? { ...variable, bounds: undefined } : variable);
      return isShapedHere
        ? `${variable.name}(${variable.bounds.map((each) => each.join(":"))})`
        : variable.name;
    });
    const block = name ? `/${name}/ ` : this.chance.of(["", "// "]);
    scope.declarations.push(
      `common ${block}${entities.join(", ")}`,
      ...(isSaved ? [`save /${name}/`] : []),
    );
    return variables;
  }

  #use(scope, mayRename) {
    const { chance, module } = this;
    const { variables, constants } = module.scope;
    const procedures = module.scope.procedures.filter(({ isExternal }) => !isExternal);
    const names = [
      ...[...variables, ...procedures].map(({ name }) => name),
      ...constants.map(String),
    ];
    scope.reserve(...module.scope.names);
    const [first, ...rest] = variables;
    const alias = mayRename && chance.is(0.4) ? scope.newName() : first.name;
    const renames = alias === first.name ? [] : [`${alias} => ${first.name}`];
    const list = chance.is(0.4)
      ? [`only: ${[renames[0] ?? alias, ...names.slice(1)].join(", ")}`]
      : renames;
    scope.uses.push(`use ${[module.name, ...list].join(", ")}`);
    scope.share([{ ...first, name: alias }, ...rest]);
    scope.constants.push(...constants);
    scope.procedures.push(...procedures);
  }

  /** Lets a helper call the external procedures so far, and perhaps see the module and COMMON. */
  connect(scope, share) {
    const { chance, module } = this;
    const isInternal = scope.host && scope.host !== module?.scope;
    if (isInternal) return;
    scope.procedures.push(...this.externals);
    if (module && !scope.host && chance.is(share)) this.#use(scope, true);
    for (const block of chance.some(this.commons, share)) {
      scope.share(this.#declareCommon(scope, block));
    }
  }

  /** @param fields - The same variables as the callback names them. */
  #setFromOutside(owner, variables, fields = variables) {
    variables.forEach(({ name, type, bounds }, i) => {
      const pairs = Array.from({ length: sizeOf(bounds ?? []) }, () =>
        outsideValue(this.chance, type),
      );
      const values = pairs.map(([, value]) => value);
      this.settings.push({ owner, field: fields[i].name, value: bounds ? values : values[0] });
      const list = `[real :: ${pairs.map(([text]) => text).join(", ")}]`;
      this.driverStatements.push(
        `${name} = ${bounds ? `reshape(${list}, shape(${name}))` : pairs[0][0]}`,
      );
    });
  }

  /** Gives a module or a host its variables. */
  #populate(scope, isSetFromOutside) {
    for (const member of this.#members()) {
      const variable = variableOf(scope.newName(), member.type, member);
      if (isSetFromOutside && this.chance.is(0.6)) scope.declare(variable, { isExplicit: true });
      else declareInitialised(scope, variable, { isExplicit: true });
      scope.variables.push(variable);
    }
    if (this.chance.is(0.4)) newConstant(scope, this.chance.of(this.types));
  }

  #blockData(block) {
    const scope = new Scope(this);
    for (const variable of this.#declareCommon(scope, block)) giveData(scope, variable);
    return [`block data start${this.seed}`, ...scope.lines(), "end"];
  }

  #chooseSharedData() {
    const { chance, seed } = this;
    if (chance.is(0.3)) {
      const start = chance.of(["data", "data", "outside", "entry"]);
      this.commons.push({
        name: `blk${seed}`,
        members: this.#members(),
        start,
        isSaved: chance.is(0.3),
      });
    } else if (chance.is(0.1)) {
      const members = BLANK_MEMBERS.map((member) => ({ ...member, storage: {} }));
      this.commons.push({ name: "", members, start: chance.of(["outside", "entry"]) });
    }
    if (chance.is(this.commons.length > 0 ? 0.1 : 0.35)) {
      this.module = {
        name: `mod${seed}`,
        scope: new Scope(this),
        isSetFromOutside: chance.is(0.35),
      };
      this.#populate(this.module.scope, this.module.isSetFromOutside);
    }
  }

  #writeHelpers() {
    const { chance, module, seed } = this;
    const count = chance.of([0, 0, 1, 1, 1, 2]);
    if (count === 1 && chance.is(0.25)) {
      this.externals.push(newHelper(this, `p${seed}`, { isPassable: true }));
    }
    for (const stem of ["g", "h"].slice(0, count)) {
      const host = module && chance.is(0.7) ? module.scope : undefined;
      const helper = newHelper(this, stem + seed, { host });
      (host?.procedures ?? this.externals).push(helper);
      host?.contained.push(...helper.lines);
    }
    return count;
  }

  /** Lets the callback see the COMMON blocks. Returns the variables that it must define itself. */
  #connectCommons(scope, driver) {
    return this.commons.flatMap((block) => {
      if (block.start === "data" && this.chance.is(0.15)) return [];
      const fields = this.#declareCommon(scope, block, true);
      scope.share(fields);
      if (block.start === "outside") {
        this.#setFromOutside(block.name || "common", this.#declareCommon(driver, block), fields);
      }
      return block.start === "entry" ? fields : [];
    });
  }

  #callSite(driver, name, isVector) {
    const [result, error] = [driver.hidden("double").name, driver.hidden("double").name];
    const start = `${name}, 0d0, 1d0, 0d0, 1d-6, ${result}, ${error}`;
    if (!isVector) return [`call d01bdf(${start})`];
    driver.declarations.push("double precision work(800)", "integer iwork(200), ifail");
    return ["ifail = 0", `call d01atf(${start}, work, 800, iwork, 200, ifail)`];
  }

  write() {
    const { chance, seed } = this;
    const [name, driverName, isVector] = [`f${seed}`, `run${seed}`, chance.is(0.15)];
    const library = chance.is(0.7) ? undefined : chance.of(["double", "double", "single"]);
    this.#chooseSharedData();
    const helperCount = this.#writeHelpers();
    const { module, commons } = this;
    this.isSimple = helperCount === 0;

    const driver = new Scope(this);
    const isHosted = !module && chance.is(0.15);
    const host = isHosted ? driver : module && chance.is(0.5) ? module.scope : undefined;
    if (isHosted) {
      const isSetFromOutside = chance.is(0.7);
      this.#populate(driver, isSetFromOutside);
      if (isSetFromOutside) this.#setFromOutside(driverName, driver.variables);
    }
    if (module && (host || module.isSetFromOutside)) this.#use(driver, false);
    if (module && host && driver.uses[0].includes("only:")) driver.uses[0] += `, ${name}`;
    if (module?.isSetFromOutside) this.#setFromOutside(module.name, module.scope.variables);

    const scope = new Scope(this, { host });
    if (module && !host) this.#use(scope, !module.isSetFromOutside);
    scope.procedures.push(...this.externals);
    const undefinedOnEntry = this.#connectCommons(scope, driver);
    const callback = writeCallback(scope, {
      name,
      isVector,
      library,
      mayContain: !isHosted && chance.is([0.4, 0.1, 0][helperCount]),
      defineShared: () => undefinedOnEntry.forEach((each) => assignOnEntry(scope, each)),
    });
    if (host) host.contained.push(...callback.lines);
    else {
      driver.refer(
        { name, type: isVector ? undefined : "double", touches: [], isExternal: true },
        true,
      );
    }
    const callSite = this.#callSite(driver, name, isVector);

    const lines = [
      ...(module ? [`module ${module.name}`, ...module.scope.lines(), "end module"] : []),
      ...commons.filter(({ start }) => start === "data").flatMap((block) => this.#blockData(block)),
      ...this.externals.flatMap((helper) => helper.lines),
      ...(host ? [] : callback.lines),
      `subroutine ${driverName}`,
      ...driver.lines([...this.driverStatements, ...callSite]),
      "end subroutine",
    ];
    const { settings } = this;
    return { seed, name, driverName, isVector, settings, tolerance: callback.tolerance, lines };
  }
}

/** A `tolerance` is absolute. It is 0 for a program that has only exactly rounded operations. */
export const programOf = (seed) => new Program(seed).write();
