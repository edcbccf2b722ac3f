// The arguments and the outputs of a call of the Toolbox.

import type { CallbackForm, Parameter } from "../../../shared/signatures/parameters.js";
import { isD01Auxiliary, type NagName } from "../../calls/names.js";
import { type Expression, namesIn, type Of } from "../../syntax/expression.js";
import { atom, type Code, identifier, loose } from "../port/code.js";
import { inputsOf, outlineOf, typeOf } from "../port/outline.js";
import { commentOf, Porter } from "../port/porter.js";
import type { Definition } from "../port/translator.js";
import { contentsOf } from "./expressions.js";
import { ELEMENTWISE, INTEGER_CLASSES } from "./library.js";
import { Shapes } from "./shapes.js";
import type { MatlabSite } from "./sites.js";
import { MatlabTranslator } from "./translator.js";

/** The inputs that have two dimensions, and so change under a transpose. */
const MATRICES = ["vert", "fm"];

const nameOf = (text: string): Expression => ({ kind: "name", text });

export class ToolboxPorter extends Porter<MatlabTranslator> {
  /** @param externalOf - Where the sources define a function. */
  constructor(
    private readonly site: MatlabSite,
    private readonly externalOf: (name: string) => Definition | undefined,
  ) {
    super(new MatlabTranslator(new Shapes(site.file, site.statement.workspace, site.formals)));
  }

  protected statementOf(call: string): string {
    const { outputs } = this.site;
    const later: string[] = [];
    const names = (outputs.length > 0 ? outputs : ["ans"]).map((output, i) => {
      if (output === "~") return "";
      const own = /^[a-z]\w*$/i.test(output)
        ? this.fresh(identifier(output), [call, ...this.declarations.values()].join())
        : `output${i + 1}`;
      if (own !== identifier(output)) {
        later.push(commentOf(`The original stores ${own} in ${output}.`));
      }
      return own;
    });
    return [`const [${names.join(", ")}] = ${call};`, ...later].join("\n");
  }

  protected override valueOf(call: Code, { procedure }: NagName): Code {
    return procedure ? atom(`${call.text}[0]`) : call;
  }

  protected inputOf(actual: Expression): Code {
    return this.translator.any(actual);
  }

  protected argumentsOf(parameters: readonly Parameter[], actuals: readonly Expression[]): Code[] {
    const compulsory = parameters.filter(({ isOptional }) => !isOptional);
    return actuals.map((actual, i) => {
      const before = actuals[i - 1] as Expression | undefined;
      const key =
        (i - compulsory.length) % 2 === 1 && before?.kind === "text"
          ? contentsOf(before.text).toLowerCase()
          : "";
      const parameter = compulsory.at(i) ?? parameters.find(({ name }) => name === key);
      return parameter ? this.argument(parameter, actual) : this.inputOf(actual);
    });
  }

  private argument({ name, type, form, length }: Parameter, actual: Expression): Code {
    const { translator } = this;
    if (form) return this.callback(actual, form);
    if (type !== "real" && type !== "integer") return translator.any(actual);
    // The routine itself refuses a fraction for an integer, so a variable needs no rounding here.
    const isConverted =
      actual.kind === "apply" && INTEGER_CLASSES.includes(translator.shapes.functionOf(actual));
    const inner =
      isConverted && actual.list.length === 1 && actual.list[0].kind === "name"
        ? actual.list[0]
        : undefined;
    const given = inner && translator.shapes.of(inner).class !== "double" ? inner : actual;
    if (!length) return translator.scalar(given, { isScalar: true, isDouble: type === "real" });
    const isVector = given.kind === "unary" && given.operator === "'" && !MATRICES.includes(name);
    return translator.any(isVector ? given.operand : given, type === "real");
  }

  private callback(actual: Expression, form: CallbackForm): Code {
    const { translator } = this;
    const { shapes } = translator;
    const method =
      actual.kind === "member" && actual.target.kind === "unary"
        ? { ...actual, target: actual.target.operand }
        : undefined;
    if (method) {
      const code = translator.any(method);
      translator.doubt(
        `${code.text} is a method or a function of a package, which the port must supply.`,
      );
      return code;
    }
    if (actual.kind === "lambda") return this.lambda(actual, form, false);
    const assigned = actual.kind === "name" ? shapes.onlyAssignment(actual.text) : undefined;
    const value = assigned?.value();
    if (actual.kind === "name" && assigned && value?.kind === "lambda") {
      this.heedCaptures(actual.text, value, assigned.at);
      this.declare(identifier(actual.text), this.lambda(value, form, true).text);
      return atom(identifier(actual.text));
    }
    const handle =
      value?.kind === "text" || (value?.kind === "unary" && value.operator === "@")
        ? value
        : actual;
    const named = handle.kind === "unary" && handle.operator === "@" ? handle.operand : handle;
    if (named.kind !== "name" && named.kind !== "text") return translator.any(actual);
    const name = named.kind === "text" ? contentsOf(named.text) : named.text;
    if (isD01Auxiliary(name)) return atom(JSON.stringify(name));
    if (!/^[a-z]\w*$/i.test(name)) return translator.givenUp(`The callback ${name}`);
    const isVariable = handle.kind === "name";
    const definition = isVariable ? undefined : this.externalOf(name);
    if (!isVariable && !definition && ELEMENTWISE.get(name)?.count === 1 && shapes.isFree(name)) {
      return this.lambda(
        {
          kind: "lambda",
          formals: ["x"],
          body: { kind: "apply", target: nameOf(name), list: [nameOf("x")] },
        },
        form,
        false,
      );
    }
    this.outlines.set(
      identifier(name),
      outlineOf(identifier(name), form, "toolbox", definition, translator),
    );
    return atom(identifier(name));
  }

  /** An anonymous function keeps the values that its variables had when it was made. */
  private heedCaptures(name: string, { formals, body }: Of<"lambda">, at: number): void {
    const { workspace } = this.site.statement;
    const mayChange = (variable: string): boolean => {
      const all = workspace.variables.get(variable) ?? [];
      const isSteady =
        !workspace.hasLoops ||
        (all.length === 1 && !all[0].isLoop && all[0].value?.().kind === "number") ||
        all.every(({ value }) => !value);
      return all.length > 0 && (all.some((assignment) => assignment.at >= at) || !isSteady);
    };
    const changing = new Set(
      namesIn(body).filter((each) => !formals.includes(each) && mayChange(each)),
    );
    for (const variable of changing) {
      this.translator.doubt(
        `${name} keeps the value that ${variable} had when ${name} was made, which may since have changed.`,
      );
    }
    this.translator.doubtName(name, workspace.doubt);
  }

  /** One for a vector of points is applied to each point. */
  private lambda({ formals, body }: Of<"lambda">, form: CallbackForm, hasTypes: boolean): Code {
    const { translator } = this;
    const { locals } = translator.shapes;
    const inputs = inputsOf(form, "toolbox");
    const names = formals.map((formal, i) => (formal === "~" ? `_${i}` : formal));
    const outer = [...locals];
    names.forEach((name, i) => {
      const { type, length } = inputs.at(i) ?? {};
      const isNumber = type === "real" || type === "integer";
      locals.set(name, {
        shape: isNumber ? (length ? "vector" : "scalar") : undefined,
        class: type === "real" ? "double" : type === "integer" ? type : undefined,
        isReal: isNumber,
      });
    });
    const value = this.resultOf(body, form, names);
    locals.clear();
    for (const [name, facts] of outer) locals.set(name, facts);
    const list = names.map(
      (name, i) =>
        identifier(name) +
        (hasTypes && i < inputs.length ? `: ${typeOf(inputs[i], "toolbox", translator)}` : ""),
    );
    return loose(`(${list.join(", ")}) => ${value}`);
  }

  private resultOf(body: Expression, form: CallbackForm, names: readonly string[]): string {
    const { translator } = this;
    const [points, count] = names as (string | undefined)[];
    if (form.isFunction) return translator.scalar(body, { isScalar: true, isDouble: true }).text;
    if (form.style === "array" && points) {
      const x = atom(identifier(points));
      return `${x.text}.map((${x.text}) => ${translator.each(nameOf(points), x, body, true, count ? nameOf(count) : undefined).text})`;
    }
    const isDealt = body.kind === "apply" && translator.shapes.functionOf(body) === "deal";
    if (form.style !== "pair") {
      translator.doubt(
        "The anonymous function may work on whole arrays, so check that its port gives every value.",
      );
    }
    const values = (isDealt ? body.list : [body]).map((value) => translator.any(value, true).text);
    return isDealt ? `[${values.join(", ")}]` : values[0];
  }
}
