// What gfortran's -fdump-fortran-original says of a source: its procedures, their symbols and their calls.
// The format is not promised. Whatever is not understood is left unknown. sources.ts tells of any call that is missed.

import type { FortranType } from "../../calls/rules.js";

export interface Entity {
  type?: FortranType | undefined;
  attributes: string;
  /** The number of elements, if the bounds are constants. */
  elements?: number;
  /** For a procedure whose interface is known. */
  formals?: string[];
}

export interface CallText {
  readonly routine: string;
  readonly isFunction: boolean;
  readonly actuals: readonly string[];
  readonly scope: Scope;
}

export class Scope {
  name = "";
  code = "";
  readonly entities = new Map<string, Entity>();
  readonly contained: Scope[] = [];

  constructor(
    readonly indent: number,
    readonly host: Scope | undefined,
  ) {}

  /** A name, or one with its scope as in `main:w`. */
  find(reference: string): Entity | undefined {
    const [name, owner = this.name] = reference.split(":").reverse();
    const own = owner === this.name ? this.entities.get(name) : undefined;
    return own ?? this.host?.find(owner === this.name ? name : reference);
  }

  /** This and all within it, in the order of the source. The dump has contained procedures last to first. */
  get all(): Scope[] {
    return [this, ...this.contained.toReversed().flatMap(({ all }) => all)];
  }

  get calls(): CallText[] {
    const code = this.code.replace(/'[^'\n]*'/g, "''");
    return Array.from(code.matchAll(/CALL (d01\w+) \(|\b(d01\w+)\[\[?\(/g), (match) => ({
      routine: match[0].replace(/^CALL /, "").split(/\W/)[0],
      isFunction: !match[0].startsWith("CALL"),
      actuals: bracketedItems(code, match.index + match[0].length),
      scope: this,
    }));
  }
}

/** The items of a list such as `(a) (b(1)))`, up to its closing bracket. */
function bracketedItems(text: string, from: number): string[] {
  const items: string[] = [];
  for (let at = from, depth = 0, start = 0; at < text.length && depth >= 0; at++) {
    if (text[at] === "(" && depth++ === 0) start = at + 1;
    if (text[at] === ")" && --depth === 0) items.push(text.slice(start, at));
  }
  return items;
}

function describe(entity: Entity, line: string): void {
  const type = /^type spec : \((?!UNKNOWN)(\w+) (\d*)/.exec(line);
  const bounds = /^Array spec:\(\d+ \[0\] AS_EXPLICIT ([-\d_ ]+)\)/.exec(line)?.[1];
  if (type) entity.type = { base: type[1], bytes: Number(type[2]) };
  if (line.startsWith("attributes:")) entity.attributes = line;
  if (line.startsWith("Formal arglist:")) entity.formals = line.split(/\s+/).slice(2);
  if (!bounds) return;
  const ends = bounds
    .trim()
    .split(" ")
    .map((bound) => parseInt(bound));
  entity.elements = ends.reduce(
    (count, end, i) => (i % 2 === 0 ? count : count * (end - ends[i - 1] + 1)),
    1,
  );
}

/** The program units, modules first. */
export function parseTree(dump: string): Scope[] {
  const units: Scope[] = [];
  let scope: Scope | undefined;
  let entity: Entity | undefined;
  for (const whole of dump.split("\n")) {
    const line = whole.trim();
    if (line.startsWith("Namespace:")) {
      const indent = whole.indexOf("N");
      while (scope && scope.indent >= indent) scope = scope.host;
      scope = new Scope(indent, scope);
      (scope.host?.contained ?? units).push(scope);
    }
    if (!scope) continue;
    if (scope.code !== "" || line === "code:") scope.code += `${line}\n`;
    else if (line.startsWith("procedure name =")) scope.name = line.split(" ")[3];
    else if (line.startsWith("symtree:")) {
      const name = /symbol: '(.*?)'(?! from)/.exec(line.replace(/' from.*/, "' from"))?.[1];
      entity = { attributes: "" };
      if (name) scope.entities.set(name, entity);
    } else if (entity) describe(entity, line);
  }
  return units;
}
