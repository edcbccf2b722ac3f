// Takes Fortran's specification statements into their scope.

import { itemsOf, listAt, part, type Snippet, snippetOf } from "../syntax/snippet.js";
import { IS_NAME, NAME } from "./expressions.js";
import type { Statement } from "./joiner.js";
import { type Entity, placeOf, type Scope, type TypeSpec } from "./scope.js";

const TYPE =
  /^(?:(double)precision|(double)?(complex)|(real|integer|logical|character)|(?:(type)|(class))(?=\())(?:\*(\d+))?/;
const FIRST_NAME = new RegExp(`^${NAME}`);
const ALPHABET = "abcdefghijklmnopqrstuvwxyz";

/** The attributes that can be given by a statement of their own, which then declares its names. */
const ATTRIBUTE =
  /^(?:allocatable|contiguous|dimension|external|intent\((?:in|out|inout)\)|intrinsic|optional|pointer(?!\()|protected|save|target|value|automatic|static)/;

/** The type at the start of a text, and the place after it. */
export function typeSpecAt(text: Snippet): { typeSpec: TypeSpec; end: number } | undefined {
  const match = TYPE.exec(text.code) as (string | undefined)[] | null;
  if (!match) return undefined;
  const [whole = "", double, twice, complex, plain, type, , bytes] = match;
  const open = whole.length + Number(text.code.startsWith("*(", whole.length));
  const list = text.code[open] === "(" && !bytes ? listAt(text, open) : undefined;
  const end = list?.end ?? whole.length;
  const first = list?.items.at(0);
  const inner = type && first ? typeSpecAt(first) : undefined;
  if (inner && inner.end === first?.code.length) return { typeSpec: inner.typeSpec, end };
  // The bytes of a complex number are those of both its parts.
  const kind = twice ? "8" : bytes && complex ? String(Number(bytes) / 2) : bytes;
  const selector = kind
    ? snippetOf(kind)
    : first && part(first, first.code.startsWith("kind=") ? "kind=".length : 0);
  return {
    typeSpec: { base: (double ?? complex ?? plain ?? "type").toUpperCase(), selector },
    end,
  };
}

/** The name that BIND(C) gives to a procedure, if some text has that. */
export function bindingIn({ code, raw }: Snippet, name: string): string | undefined {
  const match = /bind\(c(?:\)|,name=("[^"]*")\))/d.exec(code);
  const place = match?.indices?.at(1);
  return match ? (place ? raw.slice(place[0] + 1, place[1] - 1).trim() : name) : undefined;
}

/** The parts between the slashes that stand in no parentheses. */
function betweenSlashes(text: Snippet): Snippet[] {
  const parts: Snippet[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: mark, index } of text.code.matchAll(/[()/]/g)) {
    if (mark !== "/") depth += mark === "(" ? 1 : -1;
    else if (depth === 0) {
      parts.push(part(text, start, index));
      start = index + 1;
    }
  }
  return [...parts, part(text, start)];
}

const filledItemsOf = (text: Snippet): Snippet[] => itemsOf(text).filter(({ code }) => code !== "");

/** Each method returns whether it has understood its statement. */
class Declaration {
  private readonly doubt: string | undefined;

  constructor(
    private readonly scope: Scope,
    private readonly statement: Statement,
  ) {
    const doubt =
      statement.branch === scope.branch
        ? statement.doubt
        : "it depends on a preprocessor condition";
    this.doubt = doubt && `the statement at ${placeOf(statement)} is uncertain, since ${doubt}`;
  }

  read(): boolean {
    const { statement } = this;
    const typed = typeSpecAt(statement);
    if (typed) {
      return this.entities(
        part(statement, typed.end),
        (entity) => (entity.typeSpec = typed.typeSpec),
      );
    }
    const attribute = ATTRIBUTE.exec(statement.code)?.[0];
    this.scope.savesAll ||= statement.code === "save";
    if (attribute) return this.attribute(attribute, part(statement, attribute.length));
    const word =
      /^(?:use|implicit|import|parameter(?=\()|common|data|equivalence|public|private|procedure|enumerator|namelist|volatile|asynchronous)/.exec(
        statement.code,
      )?.[0];
    const rest = part(statement, word?.length ?? 0);
    const list = rest.code.replace(/^::/, "").split(",").filter(Boolean);
    switch (word) {
      case undefined:
        return /^(?:format\(|bind\(|sequence$|enum,|endenum)/.test(statement.code);
      case "use":
        return this.use(rest.code);
      case "implicit":
        return this.implicit(rest);
      case "import":
        this.scope.imports =
          list.length === 0 || this.scope.imports === "all"
            ? "all"
            : new Set([...this.scope.imports, ...list]);
        return true;
      case "parameter":
        return this.entities(part(rest, 1, -1), ({ attributes }) => attributes.add(word));
      case "common":
        return this.common(rest);
      case "data":
        return this.data(rest);
      case "public":
      case "private":
        for (const name of list.length > 0 ? list : [""]) {
          this.scope.access.set(name, word === "public");
        }
        this.scope.doubt ??= this.doubt;
        return true;
      case "procedure":
        return this.procedures(rest);
      case "enumerator":
        return this.enumerators(rest);
      default:
        for (const name of rest.code.match(/[a-z][\w$]*/g) ?? []) this.scope.unsteady.add(name);
        if (word === "equivalence") this.equivalence(rest);
        return true;
    }
  }

  /** entities = (("," attribute)* "::")? entity ("," entity)* */
  private entities(text: Snippet, describe: (entity: Entity) => unknown): boolean {
    const split = /^(?:,|::)/.test(text.code) ? text.code.indexOf("::") : -1;
    const attributes = split > 0 ? itemsOf(part(text, 1, split)) : [];
    const dimension = attributes.find(({ code }) => code.startsWith("dimension("));
    const usualBounds = dimension && listAt(dimension, "dimension".length)?.items;
    const items = itemsOf(part(text, split < 0 ? Number(text.code.startsWith(",")) : split + 2));
    return (
      items.length > 0 &&
      items.every((item) => {
        const name = FIRST_NAME.exec(item.code)?.[0];
        if (!name) return false;
        const own = item.code[name.length] === "(" ? listAt(item, name.length) : undefined;
        const after = part(item, own?.end ?? name.length);
        const entity = this.declare(name);
        describe(entity);
        entity.bounds = own?.items ?? usualBounds ?? entity.bounds;
        for (const { code } of attributes) {
          if (code === "public" || code === "private") {
            this.scope.access.set(name, code === "public");
          } else entity.attributes.add(code);
        }
        if (/^\(.*\(|=>/.test(item.code.slice(name.length))) {
          this.noteSpecification(part(item, name.length));
        }
        if (/^=[^>]/.test(after.code)) entity.value = part(after, 1);
        // Only a text may have a length of its own.
        return after.code === "" || after.code[0] === "=" || entity.typeSpec?.base === "CHARACTER";
      })
    );
  }

  private noteSpecification({ code, raw }: Snippet): void {
    const { scope, statement } = this;
    const offset = statement.code.indexOf(code);
    scope.specifications.push({
      kind: "plain",
      keyword: "",
      code,
      raw,
      offset,
      statement,
      scope,
      label: 0,
      endsStatement: false,
      before: [],
    });
  }

  private declare(name: string): Entity {
    const entity = this.scope.declare(name);
    entity.doubt ??= this.doubt;
    if (this.statement.remarks.length > 0) entity.remarked = this.statement;
    return entity;
  }

  private attribute(attribute: string, text: Snippet): boolean {
    // The names of COMMON blocks are not those of entities.
    const list = text.code
      .replace(/^::/, "")
      .replace(/,?\/(?:[a-z][\w$]*)?\/,?(?![^(]*\))/g, ",")
      .replace(/^,+|,+$|(?<=,),+/g, "");
    return (
      list === "" || this.entities(snippetOf(list), ({ attributes }) => attributes.add(attribute))
    );
  }

  private use(text: string): boolean {
    const match = /^(?:,\w+::|::)?([\w$]+)(?:(,only:)|,|$)(.*)/.exec(text) as
      (string | undefined)[] | null;
    if (!match) return false;
    const [, module = "", only, list = ""] = match;
    const pairs = list
      .split(",")
      .filter(Boolean)
      .map((item) => item.split("=>"));
    const names = new Map(pairs.map(([local, theirs = local]) => [local, theirs]));
    this.scope.uses.push({ module, isOnly: only !== undefined, names, doubt: this.doubt });
    return true;
  }

  private implicit(text: Snippet): boolean {
    const { scope } = this;
    if (/^none(?:\(.*\))?$/.test(text.code)) {
      if (text.code !== "none(external)") {
        for (const letter of ALPHABET) scope.implicit.set(letter, undefined);
      }
      return true;
    }
    scope.doubt ??= this.doubt;
    return itemsOf(text).every((item) => {
      const open = item.code.lastIndexOf("(");
      const typed = typeSpecAt(part(item, 0, open));
      for (const [, from, to = from] of item.code.slice(open).matchAll(/([a-z])(?:-([a-z]))?/g)) {
        for (const letter of ALPHABET) {
          if (letter >= from && letter <= to) scope.implicit.set(letter, typed?.typeSpec);
        }
      }
      return typed?.end === open;
    });
  }

  /** common = list? ("/" name? "/" list)* */
  private common(text: Snippet): boolean {
    const { scope, statement } = this;
    const parts = [snippetOf(""), ...betweenSlashes(text)];
    for (let k = 0; k + 1 < parts.length; k += 2) {
      const [name, items] = [parts[k].code, filledItemsOf(parts[k + 1])];
      if (items.length === 0) continue;
      const block = scope.commons.get(name) ?? { scope, statement, members: [] };
      scope.commons.set(name, block);
      block.members.push(...items.map(({ code }) => code.split("(")[0]));
    }
    return this.attribute("common", text);
  }

  private equivalence(text: Snippet): void {
    for (const item of itemsOf(text).flatMap((group) => itemsOf(part(group, 1, -1)))) {
      this.scope.equivalences.set(item.code.split("(")[0], this.statement);
    }
  }

  /** A plain scalar gets its value at once. data.ts pairs the other objects with theirs. */
  private data(text: Snippet): boolean {
    const parts = betweenSlashes(text);
    for (let k = 0; k + 1 < parts.length; k += 2) {
      const [objects, values] = [parts[k], parts[k + 1]].map(filledItemsOf);
      this.scope.data.push({ statement: this.statement, objects, values });
      const entities = objects
        .filter((object) => IS_NAME.test(object.code))
        .map((object) => this.declare(object.code));
      const isPaired =
        entities.length === values.length &&
        objects.length === values.length &&
        !parts[k + 1].code.includes("*");
      if (isPaired) entities.forEach((entity, i) => (entity.value = values[i]));
    }
    return parts.length > 2 && parts.length % 2 === 1;
  }

  private procedures(text: Snippet): boolean {
    const list = text.code.startsWith("(") ? listAt(text, 0) : undefined;
    const inner = list?.items.at(0);
    const typed = inner && typeSpecAt(inner);
    const isTyped = typed?.end === inner?.code.length;
    return this.entities(part(text, list?.end ?? 0), (entity) => {
      entity.attributes.add("external");
      entity.binding = bindingIn(text, entity.name);
      if (isTyped) entity.typeSpec ??= typed?.typeSpec;
      else entity.interfaceName = inner?.code;
    });
  }

  /** One without a value follows the entity before it, unless it is the first of its ENUM. */
  private enumerators(text: Snippet): boolean {
    const { scope } = this;
    return this.entities(text, (entity) => {
      entity.typeSpec = { base: "INTEGER", selector: snippetOf("4") };
      entity.attributes.add("parameter");
      entity.value = snippetOf(scope.lastEnumerator ? `${scope.lastEnumerator}+1` : "0");
      scope.lastEnumerator = entity.name;
    });
  }
}

/** False if the statement is no declaration, or one that is not understood. */
export function declare(scope: Scope, statement: Statement): boolean {
  if (statement.code.startsWith("enum,")) scope.lastEnumerator = "";
  return new Declaration(scope, statement).read();
}
