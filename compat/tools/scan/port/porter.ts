// One call as TypeScript, with all that it needs around it.

import type { Interface } from "../../../shared/families/common.js";
import { AUXILIARY } from "../../../shared/signatures/fortran.js";
import {
  type CallbackForm,
  formulaOf,
  type Parameter,
} from "../../../shared/signatures/parameters.js";
import type { NagName } from "../../calls/names.js";
import { DOUBLE } from "../../calls/rules.js";
import { printable } from "../../common/words.js";
import { type Expression, parse, PRECEDENCE, TIGHTEST } from "../expression.js";
import type { Definition, Site } from "../source.js";
import {
  added,
  atom,
  called,
  type Code,
  constantOf,
  identifier,
  loose,
  whole,
  within,
} from "./code.js";
import { inputsOf, outlineOf } from "./outline.js";
import type { Place } from "./subscripts.js";
import { Translator } from "./translator.js";

export interface Port {
  readonly call: string;
  readonly text: string;
}

const MODULES: Record<Interface, string> = {
  fortran: "quadrature-d01",
  c: "quadrature-d01/c",
  toolbox: "quadrature-d01/toolbox",
};
const MAKERS: Partial<Record<Parameter["type"], string>> = {
  fail: "nagError",
  progress: "nagQuadProgress",
  "sub-progress": "nagQuadSubProgress",
};
/** The constants that only the Fortran interface has. */
const BORROWED: Partial<Record<string, string>> = {
  x01aa: "x01aaf",
  x02aj: "x02ajf",
  x02am: "x02amf",
};

const withoutCast = (expression: Expression): Expression =>
  expression.kind === "cast" ? withoutCast(expression.operand) : expression;

/** What C's `&` is applied to, or the expression itself. */
function addressed(given: Expression): Expression {
  const expression = withoutCast(given);
  return expression.kind === "unary" && expression.operator === "&"
    ? expression.operand
    : expression;
}

const isRef = ({ type, intent, length }: Parameter): boolean =>
  intent !== "in" && (type === "text" || (!length && ["real", "integer", "state"].includes(type)));

export class Porter {
  readonly translator: Translator;
  /** By the name that each declares. */
  private readonly declarations = new Map<string, string>();
  private readonly outlines = new Map<string, string>();

  constructor(
    private readonly site: Site,
    private readonly definitionOf: (name: string) => Definition | undefined,
  ) {
    this.translator = new Translator(site.language, site.symbols, (name, actuals) =>
      this.call(name, actuals),
    );
  }

  port(actuals: readonly Expression[]): Port {
    const { imports, doubts } = this.translator;
    const call = this.call(this.site.name, actuals).text;
    const statement = this.statementOf(call);
    const paragraphs = [
      Object.entries(imports).flatMap(([kind, names]) =>
        names.size > 0
          ? `import { ${[...names].sort((one, other) => one.replace("type ", "").localeCompare(other.replace("type ", ""), "en")).join(", ")} } from "${MODULES[kind as Interface]}";`
          : [],
      ),
      ...Array.from(this.outlines.values(), (outline) => [outline]),
      [
        ...this.declarations.values(),
        ...Array.from(
          doubts,
          (doubt) => `// Check: ${printable(doubt).replace(/[\u2028\u2029]/g, " ")}`,
        ),
        statement,
      ],
    ];
    return { call, text: `${paragraphs.map((lines) => lines.join("\n")).join("\n\n")}\n` };
  }

  private statementOf(call: string): string {
    const { name, outputs = [] } = this.site;
    const isUsed = (word: string): boolean =>
      new RegExp(`(?<![\\w.$"])${word}(?![\\w$])`).test(call);
    const fresh = (word: string): string => (isUsed(word) ? fresh(`${word}Out`) : word);
    if (name.interface !== "toolbox") {
      return name.procedure?.isFunction ? `const ${fresh("value")} = ${call};` : `${call};`;
    }
    const later: string[] = [];
    const names = (outputs.length > 0 ? outputs : ["ans"]).map((output, i) => {
      if (output === "~") return "";
      const own = /^[a-z]\w*$/i.test(output) ? fresh(identifier(output)) : `output${i + 1}`;
      if (own !== identifier(output)) {
        later.push(`// The original stores ${own} in ${printable(output)}.`);
      }
      return own;
    });
    return [`const [${names.join(", ")}] = ${call};`, ...later].join("\n");
  }

  private call(name: NagName, actuals: readonly Expression[]): Code {
    const { translator } = this;
    const { procedure, exported, routine } = name;
    if (!procedure || !exported) {
      const borrowed = BORROWED[routine.slice(0, "x02aj".length)];
      if (borrowed) return called(translator.imported("fortran", borrowed), [], DOUBLE);
      translator.doubts.add(`${routine} is not in this package, so the port must supply it.`);
      return called(
        identifier(routine),
        actuals.map((actual) => translator.value(actual)),
        DOUBLE,
      );
    }
    const callee = translator.imported(name.interface, exported);
    if (name.isConstant) return atom(callee, DOUBLE);
    if (name.interface === "toolbox") {
      const code = called(callee, this.toolboxArguments(procedure.parameters, actuals));
      return name === this.site.name ? code : atom(`${code.text}[0]`, DOUBLE);
    }
    const { parameters } = procedure;
    const given = parameters.slice(0, actuals.length);
    given.forEach((parameter, i) => {
      const target = addressed(actuals[i]);
      if (isRef(parameter) && target.kind === "name" && !translator.variable(target.text)?.bounds) {
        translator.refs.add(target.text);
      }
    });
    const sizeOf = (size: string): Code => {
      const actual = actuals.at(parameters.findIndex((parameter) => parameter.name === size));
      return actual ? translator.value(addressed(actual), true) : translator.givenUp(size);
    };
    const list = parameters.map((parameter, i) =>
      i < actuals.length
        ? this.argument(parameter, actuals[i], name.interface, sizeOf)
        : translator.givenUp(`The missing argument ${parameter.name}`),
    );
    return called(callee, list, DOUBLE);
  }

  private toolboxArguments(
    parameters: readonly Parameter[],
    actuals: readonly Expression[],
  ): Code[] {
    const { translator } = this;
    return actuals.map((actual, i) => {
      const { form, length, isOptional, name = "" }: Partial<Parameter> = parameters.at(i) ?? {};
      if (form) return this.callback(actual, form, "toolbox");
      if (isOptional || !length) return translator.value(actual);
      const isVector =
        actual.kind === "unary" && actual.operator === "'" && !["vert", "fm"].includes(name);
      if (actual.kind === "binary") this.doubtArithmetic(name);
      return translator.value(isVector ? actual.operand : actual);
    });
  }

  private doubtArithmetic(name: string): void {
    this.translator.doubts.add(
      `The array ${name} is given by arithmetic on whole arrays, which JavaScript lacks. Compute it with map.`,
    );
  }

  private argument(
    parameter: Parameter,
    actual: Expression,
    kind: Interface,
    sizeOf: (name: string) => Code,
  ): Code {
    const { translator } = this;
    const { type, form, length } = parameter;
    const target = addressed(actual);
    const maker = MAKERS[type];
    if (form ?? type === "selector") return this.callback(target, form, kind);
    if (isRef(parameter)) return this.reference(parameter, actual, kind);
    if (maker || (type === "data" && !["integer", "real"].includes(parameter.nativeType ?? ""))) {
      const code = translator.value(target);
      if (constantOf(code) === 0) return atom("null");
      if (
        maker &&
        target.kind === "name" &&
        !translator.imports.c.has(code.text) &&
        code.text !== "null"
      ) {
        const prints = translator.symbols.valueOf(target.text)?.code === "SET_FAIL";
        this.declare(
          code.text,
          `${translator.imported("c", maker)}()`,
          prints ? `\n${translator.imported("c", "SET_FAIL")}(${code.text});` : "",
        );
      }
      return code;
    }
    if (length !== undefined || type === "data") return this.array(parameter, actual, sizeOf);
    // C passes Fortran's scalars by their addresses.
    const isArray =
      type !== "text" && target.kind === "name" && translator.variable(target.text)?.bounds;
    const code = translator.value(
      target === withoutCast(actual) ? actual : target,
      type === "integer",
    );
    if (type === "boolean" && !/^(?:true|false|Nag_\w+)$/.test(code.text)) {
      return called("Boolean", [code]);
    }
    return isArray ? atom(`${code.text}[0]`) : code;
  }

  private declare(name: string, value: string, remark = ""): void {
    if (!this.declarations.has(name)) {
      this.declarations.set(name, `const ${name} = ${value};${remark}`);
    }
  }

  /** An element, a section or a pointer into an array. */
  private placeOf(actual: Expression): Place | undefined {
    const { translator } = this;
    const target = addressed(actual);
    if (target.kind === "index" && target === withoutCast(actual)) return undefined;
    if (target.kind === "index" || (target.kind === "apply" && translator.language === "fortran")) {
      const variable =
        target.target.kind === "name" ? translator.variable(target.target.text) : undefined;
      return variable?.isProcedure ? undefined : translator.subscripts.placeOf(target);
    }
    if (
      target.kind !== "binary" ||
      translator.language !== "c" ||
      !["+", "-"].includes(target.operator)
    ) {
      return undefined;
    }
    const { array, start } = this.placeOf(target.left) ?? {
      array: translator.value(target.left),
      start: whole(0),
    };
    const step = translator.value(target.right, true);
    return {
      array,
      start:
        target.operator === "+"
          ? added(start, step)
          : loose(`${start.text} - ${within(step, TIGHTEST)}`),
    };
  }

  /** @param least - The length to give it if its declaration has none. */
  private declareArray(
    { array }: Place,
    { type, intent }: Parameter,
    least: () => Code | undefined,
  ): void {
    const { translator } = this;
    if (!/^[\w$]+$/.test(array.text)) return;
    const variable =
      translator.variable(array.text) ?? translator.variable(array.text.replace(/_$/, ""));
    // Old programs declare W(1) for an array whose size is set elsewhere.
    const declared = variable && translator.subscripts.lengthOf(variable);
    const length =
      declared && !(variable.isDummy && constantOf(declared) === 1) ? declared : least();
    const remark =
      intent === "inout" ? " // It is an input too: fill it as the original does." : "";
    if (length) {
      this.declare(
        array.text,
        `new ${type === "integer" ? "Int32Array" : "Float64Array"}(${length.text})`,
        remark,
      );
    }
  }

  private array(parameter: Parameter, actual: Expression, sizeOf: (name: string) => Code): Code {
    const { translator } = this;
    const { length, intent, name } = parameter;
    const target = addressed(actual);
    const data =
      target.kind === "apply" && target.target.kind === "member" && target.target.text === "data"
        ? target.target.target
        : undefined;
    const place = this.placeOf(actual) ?? {
      array: translator.value(data ?? target),
      start: whole(0),
    };
    const variable = target.kind === "name" ? translator.variable(target.text) : undefined;
    const isScalar =
      target.kind === "number" ||
      (variable?.type &&
        !variable.bounds &&
        !variable.isPointer &&
        (translator.symbols.isComplete || translator.language === "c"));
    if (isScalar) {
      if (intent !== "in") {
        translator.doubts.add(
          `${place.array.text} is a scalar that stands for the array ${name}, so its output is lost. Make it an array.`,
        );
      }
      return atom(`[${place.array.text}]`);
    }
    if (target.kind === "binary" && translator.language === "fortran") this.doubtArithmetic(name);
    if (intent !== "in" && length !== undefined) {
      const formula = formulaOf(length);
      const least = (): Code =>
        added(
          place.start,
          /^[a-z]\w*$/.test(formula)
            ? sizeOf(formula)
            : {
                ...atom(
                  formula.replace(/(?<![\w.])[a-z]\w*/g, (size) => within(sizeOf(size), TIGHTEST)),
                ),
                level: typeof length === "number" ? TIGHTEST : (PRECEDENCE["+"] as number),
              },
        );
      this.declareArray(place, parameter, least);
    }
    return translator.subscripts.view(place);
  }

  private reference(parameter: Parameter, actual: Expression, kind: Interface): Code {
    const { translator } = this;
    const target = addressed(actual);
    const isText = parameter.type === "text";
    const isArray = target.kind === "name" && !isText && translator.variable(target.text)?.bounds;
    const place = isArray
      ? { array: translator.value(target), start: whole(0) }
      : this.placeOf(actual);
    if (place) {
      this.declareArray(place, parameter, () => undefined);
      return called(translator.imported(kind, "refAt"), [place.array, place.start]);
    }
    if (target.kind === "member") {
      const code = translator.value(target);
      translator.doubts.add(`The call sets ${code.text}, so that member must be a Ref.`);
      return code;
    }
    const ref = translator.imported(kind, "ref");
    if (target.kind !== "name") return called(ref, [translator.value(target)]);
    const name = identifier(target.text);
    this.declare(
      name,
      `${ref}(${isText ? '""' : parameter.type === "state" ? "null" : parameter.intent === "inout" ? this.entryValue(target) : ""})`,
    );
    return atom(name);
  }

  private entryValue(variable: Expression & { text: string }): string {
    const value = this.translator.integerOf(variable);
    if (!Number.isNaN(value)) return String(value);
    this.translator.doubts.add(
      `The value of ${variable.text} on entry is not in view. Set ${identifier(variable.text)}.value before the call, as the original does.`,
    );
    return "";
  }

  private callback(actual: Expression, form: CallbackForm | undefined, kind: Interface): Code {
    const { translator } = this;
    if (actual.kind === "lambda" && form) return this.lambda(actual, form);
    if (actual.kind !== "name" && actual.kind !== "text") return translator.value(actual);
    const written = actual.kind === "text" ? translator.textOf(actual.text) : actual.text;
    const auxiliary = written.toLowerCase().replace(/_$/, "");
    if (Object.hasOwn(AUXILIARY, auxiliary) && auxiliary.startsWith("d01")) {
      return atom(
        kind === "toolbox" ? JSON.stringify(auxiliary) : translator.imported("fortran", auxiliary),
      );
    }
    if (!/^[a-z_][\w$:]*$/i.test(written)) return translator.givenUp(`The callback ${written}`);
    const code = translator.value({ kind: "name", text: written });
    const isOwn = form && !translator.imports.c.has(code.text) && code.text !== "null";
    if (isOwn && !this.outlines.has(code.text)) {
      const definition = translator.variable(written)?.isDummy
        ? undefined
        : this.definitionOf(written);
      this.outlines.set(code.text, outlineOf(code.text, form, kind, definition, translator));
    }
    return code;
  }

  /** MATLAB's anonymous function. One for a vector of points is applied to each point. */
  private lambda({ formals, body }: Expression & { kind: "lambda" }, form: CallbackForm): Code {
    const { translator } = this;
    const inputs = inputsOf(form, "toolbox");
    const isElementwise = form.style === "array";
    const names = formals.map((formal, i) => (formal === "~" ? `_${i}` : formal));
    names.forEach((name, i) =>
      translator.locals.set(name, {
        type: DOUBLE,
        bounds: inputs.at(i)?.length && !isElementwise ? [] : undefined,
      }),
    );
    const isDealt =
      body.kind === "apply" && body.target.kind === "name" && body.target.text === "deal";
    const value = translator.value(isDealt ? { kind: "matrix", rows: [body.list] } : body).text;
    translator.locals.clear();
    const list = names.map(identifier);
    if (!form.isFunction && !isElementwise && form.style !== "pair") {
      translator.doubts.add(
        "The anonymous function is translated as if its values were numbers. Arithmetic on whole arrays needs map.",
      );
    }
    return loose(
      `(${list.join(", ")}) => ${isElementwise && list.length > 0 ? `${list[0]}.map((${list[0]}) => ${value})` : value}`,
    );
  }
}

/** The arguments in the routine's order. Fortran may give them by keyword. */
export function argumentsOf({ actuals = [], language, name }: Site): Expression[] {
  const parameters = name.procedure?.parameters ?? [];
  const expressions: Expression[] = [];
  actuals.forEach((actual, i) => {
    const code = language === "fortran" ? actual.code.replaceAll(",kind=", ",     ") : actual.code;
    const keyword = language === "fortran" ? /^(\w+)=(?!=)/.exec(code) : null;
    const place = keyword ? parameters.findIndex((parameter) => parameter.name === keyword[1]) : -1;
    const from = keyword?.[0].length ?? 0;
    // A callback may have another name in NAG's module, and then fills the first gap.
    const spare = keyword ? parameters.findIndex(({ form }, k) => form && !(k in expressions)) : -1;
    expressions[place >= 0 ? place : spare >= 0 ? spare : i] = parse(
      { code: code.slice(from), raw: actual.raw.slice(from) },
      language,
    );
  });
  return Array.from(
    expressions,
    (expression: Expression | undefined) =>
      expression ?? { kind: "unknown", text: "that is missing" },
  );
}
