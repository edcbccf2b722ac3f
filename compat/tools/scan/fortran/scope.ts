// The names of one Fortran program unit, from its declarations.

import { DOUBLE, type FortranType } from "../../calls/rules.js";
import { itemsOf, listAt, part, type Snippet, type Symbols, type Variable } from "../source.js";

export const SINGLE: FortranType = { base: "REAL", bytes: 4 };
export const INTEGER: FortranType = { base: "INTEGER", bytes: 4 };

const TYPE =
  /^(doubleprecision|doublecomplex|real|integer|logical|complex|character|type(?=\()|class(?=\()|procedure(?=\())(?:\*(\d+))?/;
/** What these modules hold is known, and is no array. */
const KNOWN_MODULE = /^(nag|iso_|ieee_|omp_lib)/;
/** Modules that use modules are followed so deep. */
const MOST_USES = 32;

interface Use {
  readonly module: string;
  readonly isOnly: boolean;
  readonly renames: boolean;
  /** The module's names by the local ones. */
  readonly names: ReadonlyMap<string, string>;
}

export class Scope implements Symbols {
  readonly values = new Map<string, Snippet>();
  /** Whether procedures may begin in it: after CONTAINS, or in an interface block. */
  hasProcedures = false;
  /** Whether an included file was not found, or it is an included file itself. */
  isOpen = false;
  private hasDeclarations = false;
  private renames: boolean | undefined;
  private readonly variables = new Map<string, Variable>();
  private readonly uses: Use[] = [];
  private readonly implicit = new Map<string, FortranType | undefined>();

  constructor(
    readonly kind: "module" | "procedure" | "interface" | "type" | "main",
    readonly host: Scope | undefined,
    private readonly modules: ReadonlyMap<string, Scope>,
  ) {}

  get isComplete(): boolean {
    return (this.hasDeclarations || this.kind !== "main") && this.seesAll(new Set());
  }

  valueOf(name: string): Snippet | undefined {
    return this.values.get(name) ?? this.declared(name)?.constant;
  }

  find(name: string): Variable | undefined {
    const variable = this.declared(name);
    if (variable?.type ?? (!variable && !this.seesAll(new Set()))) return variable;
    return Object.assign(this.impliedFor(name[0]), {
      bounds: variable?.bounds,
      isProcedure: variable?.isProcedure,
      isDummy: variable?.isDummy,
      constant: variable?.constant,
    });
  }

  /** Only what a declaration says. */
  declared(name: string, depth = 0): Variable | undefined {
    const own = this.variables.get(name);
    if (own ?? depth > MOST_USES) return own;
    for (const [module, theirs] of this.usedFor(name)) {
      const found = module?.declared(theirs, depth + 1);
      if (found) return found;
    }
    return this.host?.declared(name, depth);
  }

  /** The name that a USE has given another one. */
  originalOf(name: string, depth = 0): string {
    if (depth > MOST_USES) return name;
    for (const [module, theirs] of this.usedFor(name)) {
      const original = module?.originalOf(theirs, depth + 1) ?? theirs;
      if (original !== name) return original;
    }
    return this.variables.has(name) ? name : (this.host?.originalOf(name, depth) ?? name);
  }

  /** Whether any name in view may be another's, through a USE. */
  mayRename(depth = 0): boolean {
    const renames = ({ module, renames }: Use): boolean =>
      renames || (depth < MOST_USES && this.modules.get(module)?.mayRename(depth + 1) === true);
    return (this.renames ??= this.uses.some(renames) || this.host?.mayRename(depth) === true);
  }

  note(name: string, { type, bounds, isProcedure, isDummy, constant }: Variable): void {
    const known = this.variables.get(name);
    this.variables.set(name, {
      type: type ?? known?.type,
      bounds: bounds ?? known?.bounds,
      isProcedure: isProcedure || known?.isProcedure,
      isDummy: isDummy || known?.isDummy,
      constant: constant ?? known?.constant,
    });
  }

  /** The type at the start of a statement, and the place after it. */
  typeAt(text: Snippet): { type: FortranType | undefined; end: number } | undefined {
    const match = TYPE.exec(text.code);
    if (!match) return undefined;
    const [{ length }, word] = match;
    const open = text.code.startsWith("*(", length) ? length + 1 : length;
    const selector = text.code[open] === "(" ? listAt(text, open) : undefined;
    const end = selector?.end ?? length;
    if (word === "doubleprecision") return { type: DOUBLE, end };
    if (word === "procedure") return { type: undefined, end };
    if (word !== "real" && word !== "integer") {
      return { type: { base: word.toUpperCase(), bytes: 0 }, end };
    }
    const kind = match.at(2) ?? selector?.items.at(0)?.code ?? "4";
    return { type: { base: word.toUpperCase(), bytes: this.bytesOf(kind) }, end };
  }

  /** NaN for a kind that is not known. */
  bytesOf(kind: string, depth = 0): number {
    const text = kind.replace(/^kind=/, "");
    const digits = /^selected_real_kind\((?:p=)?(\d+)/.exec(text)?.[1];
    if (/^\d+$/.test(text)) return Number(text);
    if (digits) return Number(digits) <= 6 ? 4 : Number(digits) <= 15 ? 8 : NaN;
    if (
      /^kind\([\d.]+d[-+]?\d+\)$/.test(text) ||
      /^(nag_wp|real64|c_double|int64)$/.test(this.originalOf(text))
    ) {
      return 8;
    }
    if (
      /^kind\([\d.]+(e\d+)?\)$/.test(text) ||
      /^(nag_rp|real32|c_float|int32|c_int)$/.test(this.originalOf(text))
    ) {
      return 4;
    }
    const constant = depth < MOST_USES ? this.declared(text)?.constant : undefined;
    return constant ? this.bytesOf(constant.code, depth + 1) : NaN;
  }

  /** Takes in a statement that is no assignment. False if it is no declaration. */
  declare(statement: Snippet): boolean {
    const { code } = statement;
    const typed = this.typeAt(statement);
    const word = typed
      ? ""
      : /^(use|implicit|dimension|external|intrinsic|common|parameter|allocatable|pointer|target|save|data|public|private|import|format\(|namelist|equivalence)/.exec(
          code,
        )?.[0];
    if (word === undefined) return false;
    const rest = part(statement, typed?.end ?? word.length);
    this.hasDeclarations = true;
    if (typed) this.declareList(rest, { type: typed.type, isProcedure: !typed.type });
    else if (word === "use") this.use(rest.code);
    else if (word === "implicit") this.imply(rest);
    else if (word === "external") this.declareList(rest, { isProcedure: true });
    else if (word === "parameter") this.declareList(part(rest, 1, -1), {}, true);
    else if (["dimension", "allocatable", "pointer", "target", "common"].includes(word)) {
      const list = rest.code.replace(/\/\w*\//g, ",");
      this.declareList({ code: list, raw: list }, {});
    } else if (word === "data") {
      for (const [, name, value] of rest.code.matchAll(/(?:^|\/,?)([a-z]\w*)\/(-?\d+)(?=\/)/g)) {
        this.values.set(name, { code: value, raw: value });
      }
    }
    return true;
  }

  private declareList(text: Snippet, shared: Variable, areConstants = false): void {
    const split = text.code.indexOf("::");
    const attributes = split < 0 ? "" : text.code.slice(0, split);
    const dimension = attributes.indexOf("dimension(");
    const usual = dimension < 0 ? undefined : listAt(text, dimension + "dimension".length)?.items;
    for (const item of itemsOf(part(text, split < 0 ? 0 : split + 2))) {
      const name = /^[a-z][\w$]*/.exec(item.code)?.[0];
      if (!name) continue;
      const own = item.code[name.length] === "(" ? listAt(item, name.length) : undefined;
      const after = own?.end ?? name.length;
      const value = /^=[^>]/.test(item.code.slice(after)) ? part(item, after + 1) : undefined;
      const bounds = own?.items ?? usual;
      const isProcedure = shared.isProcedure || attributes.includes("external");
      this.note(name, { type: shared.type, bounds, isProcedure });
      if (value && (areConstants || attributes.includes("parameter"))) {
        this.note(name, { constant: value });
      } else if (value) this.values.set(name, value);
    }
  }

  private use(text: string): void {
    const [, module = "", only, list = ""] = (/^(?:,\w+::|::)?(\w+)(?:(,only:)|,|$)(.*)/.exec(
      text,
    ) ?? []) as (string | undefined)[];
    const pairs = list.split(",").map((item) => item.split("=>"));
    this.uses.push({
      module,
      isOnly: only !== undefined,
      renames: list.includes("=>"),
      names: new Map(pairs.map(([local, theirs = local]) => [local, theirs])),
    });
  }

  private imply(text: Snippet): void {
    if (text.code.startsWith("none")) this.implicit.set("none", undefined);
    for (const item of itemsOf(text)) {
      const open = item.code.lastIndexOf("(");
      const type = this.typeAt(part(item, 0, open))?.type;
      for (const [, from, to = from] of item.code.slice(open).matchAll(/([a-z])(?:-([a-z]))?/g)) {
        for (let letter = from.charCodeAt(0); letter <= to.charCodeAt(0); letter++) {
          this.implicit.set(String.fromCharCode(letter), type);
        }
      }
    }
  }

  private impliedFor(letter: string): Variable {
    if (this.implicit.has(letter) || this.implicit.has("none")) {
      return { type: this.implicit.get(letter) };
    }
    return (
      this.host?.impliedFor(letter) ?? {
        type: /[i-n]/.test(letter) ? INTEGER : SINGLE,
        isImplied: true,
      }
    );
  }

  private usedFor(name: string): [Scope | undefined, string][] {
    return this.uses
      .filter(({ isOnly, names }) => !isOnly || names.has(name))
      .map(({ module, names }) => [this.modules.get(module), names.get(name) ?? name]);
  }

  private seesAll(seen: Set<Scope>): boolean {
    if (seen.has(this)) return true;
    seen.add(this);
    const isSeen = ({ module }: Use): boolean =>
      this.modules.get(module)?.seesAll(seen) ?? KNOWN_MODULE.test(module);
    return !this.isOpen && this.uses.every(isSeen) && (this.host?.seesAll(seen) ?? true);
  }
}
