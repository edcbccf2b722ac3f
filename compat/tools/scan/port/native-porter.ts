// The arguments of a call from Fortran or C, and the declarations of what it sets.

import type { Interface } from "../../../shared/families/names.js";
import { IN_TYPESCRIPT, type Length, textOf } from "../../../shared/signatures/lengths.js";
import type { Parameter } from "../../../shared/signatures/parameters.js";
import type { NagName } from "../../calls/names.js";
import type { Expression } from "../../syntax/expression.js";
import {
  added,
  atom,
  called,
  type Code,
  constantOf,
  identifier,
  memberOf,
  PRECEDENCE,
  TIGHTEST,
  whole,
  within,
} from "./code.js";
import { outlineOf } from "./outline.js";
import { type Port, Porter, type Supplied } from "./porter.js";
import type { NativeTranslator, Place } from "./translator.js";

const MAKERS: Partial<Record<Parameter["type"], string>> = {
  fail: "nagError",
  progress: "nagQuadProgress",
  "sub-progress": "nagQuadSubProgress",
};

/** A negative one asks a routine to go on from its workspace. */
const CONTINUING_COUNTS = ["minpts", "mincls"];

const isRef = ({ type, intent, length }: Parameter): boolean =>
  intent !== "in" && (type === "text" || (!length && ["real", "integer", "state"].includes(type)));

export const viewOf = ({ array, start, end }: Place): Code =>
  constantOf(start) === 0 && !end
    ? array
    : called(memberOf(array, "subarray").text, start, ...(end ? [end] : []));

function leastLength(length: Length, sizeOf: (name: string) => Code): Code {
  if (typeof length === "string") return sizeOf(length);
  const text = textOf(length, { ...IN_TYPESCRIPT, size: (name) => within(sizeOf(name), TIGHTEST) });
  return { text, level: typeof length === "number" ? TIGHTEST : PRECEDENCE["+"] };
}

export class NativePorter extends Porter<NativeTranslator> {
  /** The least lengths of an array whose declaration gives none. Several workspaces may be cut from it. */
  private readonly leastLengths = new Map<string, Set<string>>();
  /** The callbacks that need no outline. */
  private translated: ReadonlySet<string> | undefined;

  override port(
    name: NagName,
    actuals: readonly Expression[],
    checks: readonly string[],
    supplied?: Supplied,
  ): Port {
    this.translated = supplied?.names;
    // A first pass finds out which variables are set, and which are read.
    this.call(name, actuals);
    this.translator.forgetDoubts();
    this.declarations.clear();
    this.leastLengths.clear();
    return super.port(name, actuals, checks, supplied);
  }

  protected statementOf(call: string, { procedure }: NagName): string {
    return procedure?.isFunction ? `const ${this.fresh("value", call)} = ${call};` : `${call};`;
  }

  protected inputOf(actual: Expression): Code {
    return this.translator.scalar(actual);
  }

  protected argumentsOf(
    parameters: readonly Parameter[],
    actuals: readonly Expression[],
    kind: Interface,
  ): Code[] {
    const { translator } = this;
    const sizeOf = (size: string): Code => {
      const actual = actuals.at(parameters.findIndex((parameter) => parameter.name === size));
      return actual ? translator.scalar(actual, "integer") : translator.givenUp(size);
    };
    // Unless the count is negative, the workspace is no input. A count that is not known has its own doubt.
    const count = actuals[parameters.findIndex(({ name }) => CONTINUING_COUNTS.includes(name))] as
      Expression | undefined;
    const given = count && translator.designate(count);
    const startsAnew = given?.kind === "scalar" && !(translator.entryValue(given.name) < 0);
    const asUsed = (parameter: Parameter): Parameter =>
      startsAnew && parameter.length && parameter.intent === "inout"
        ? { ...parameter, intent: "out" }
        : parameter;
    return parameters.map((parameter, i) =>
      i < actuals.length
        ? this.argument(asUsed(parameter), actuals[i], kind, sizeOf)
        : translator.givenUp(`The missing argument ${parameter.name}`),
    );
  }

  private argument(
    parameter: Parameter,
    actual: Expression,
    kind: Interface,
    sizeOf: (name: string) => Code,
  ): Code {
    const { translator } = this;
    const { type, form, length, nativeType = "" } = parameter;
    if (form ?? type === "selector") {
      const { code, own } = translator.procedure(actual);
      if (own && form && !this.translated?.has(code.text)) {
        this.outlines.set(code.text, outlineOf(code.text, form, kind, own.definition, translator));
      }
      return code;
    }
    if (isRef(parameter)) return this.reference(parameter, actual, kind);
    const isUsersArray = type === "data" && ["integer", "real"].includes(nativeType);
    if (length !== undefined || isUsersArray) return this.array(parameter, actual, sizeOf);
    const code = translator.scalar(actual, type);
    const maker = MAKERS[type];
    if (
      maker &&
      /^[\w$]+$/.test(code.text) &&
      code.text !== "null" &&
      !translator.imports.c.has(code.text)
    ) {
      const statements = translator.preparation(code.text).map((statement) => `\n${statement}`);
      this.declare(code.text, `${translator.imported("c", maker)}()`, statements.join(""));
    }
    return code;
  }

  /** An array that the arguments read is the program's own input, and is not made anew. */
  private declareArray(
    { name, array, length }: Place,
    { type, intent }: Parameter,
    least?: () => Code,
  ): void {
    const { translator } = this;
    if (name === undefined || translator.reads.has(name)) return;
    let size = length?.()?.text;
    if (size === undefined && least) {
      const all = (this.leastLengths.get(name) ?? new Set<string>()).add(least().text);
      this.leastLengths.set(name, all);
      size = all.size > 1 ? `Math.max(${[...all].join(", ")})` : [...all][0];
      if (translator.measures.has(name)) return;
    }
    if (size === undefined) return;
    if (intent === "inout") {
      translator.doubt(
        `${array.text} is an input too. Give it the contents that it has on entry in the original.`,
      );
    }
    // Integers may be cut from a real array.
    const isReal =
      type !== "integer" || this.declarations.get(array.text)?.includes("Float64Array");
    this.declarations.delete(array.text);
    this.declare(array.text, `new ${isReal ? "Float64Array" : "Int32Array"}(${size})`);
  }

  private array(parameter: Parameter, actual: Expression, sizeOf: (name: string) => Code): Code {
    const { translator } = this;
    const { length, intent } = parameter;
    const given = translator.designate(actual);
    if (given.kind === "array") return given.code;
    if (given.kind === "scalar" || "code" in given) {
      const code = "code" in given ? given.code : translator.read(given.name);
      if (intent !== "in") {
        translator.doubt(
          `${code.text} is a scalar that is passed as the array ${parameter.name}, so its output is lost. Make it an array.`,
        );
      }
      return atom(`[${code.text}]`);
    }
    const place =
      "place" in given
        ? given.place
        : { array: atom(identifier(given.name)), start: whole(0), name: given.name };
    if (intent !== "in" && length !== undefined) {
      this.declareArray(place, parameter, () => added(place.start, leastLength(length, sizeOf)));
    } else if (place.name) translator.reads.add(place.name);
    return viewOf(place);
  }

  private reference(parameter: Parameter, actual: Expression, kind: Interface): Code {
    const { translator } = this;
    const { type, intent } = parameter;
    const given = translator.designate(actual);
    if (given.kind === "place" && !(type === "text" && given.place.name)) {
      const { place } = given;
      if (intent === "inout" && place.name) translator.reads.add(place.name);
      this.declareArray(place, parameter);
      return called(translator.imported(kind, "refAt"), place.array, place.start);
    }
    if (given.kind === "member") {
      translator.doubt(`The call sets ${given.code.text}, so that member must be a Ref.`);
      return given.code;
    }
    const ref = translator.imported(kind, "ref");
    if ("code" in given) return called(ref, given.code);
    const name = "place" in given ? (given.place.name as string) : given.name;
    const isRead = intent === "inout" || translator.reads.has(name);
    translator.refs.add(name);
    const first =
      type === "text"
        ? '""'
        : type === "state"
          ? "null"
          : isRead
            ? this.entryValue(name, given.kind === "scalar")
            : "";
    this.declare(identifier(name), `${ref}(${first})`);
    return atom(identifier(name));
  }

  private entryValue(name: string, isScalar: boolean): string {
    const value = isScalar ? this.translator.entryValue(name) : NaN;
    if (!Number.isNaN(value)) return String(value);
    this.translator.doubt(
      `The value of ${name} on entry is not known. Set ${identifier(name)}.value before the call, as the original does.`,
    );
    return "";
  }
}
