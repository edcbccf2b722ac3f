// The outline of a callback: its parameters with their types, and a body that is yet to be ported.

import type { Interface } from "../../../shared/families/names.js";
import type { CallbackForm, Parameter } from "../../../shared/signatures/parameters.js";
import { identifier } from "./code.js";
import type { Definition, Translator } from "./translator.js";

const USER: Parameter = { name: "user", type: "data", intent: "inout" };

/** A Toolbox callback takes the inputs of Fortran's, with one `user`. */
export function inputsOf({ parameters }: CallbackForm, kind: Interface): readonly Parameter[] {
  if (kind !== "toolbox") return parameters;
  const inputs = parameters.filter(({ intent, type }) => intent !== "out" && type !== "data");
  return parameters.some(({ type }) => type === "data") ? [...inputs, USER] : inputs;
}

export function typeOf(
  { type, intent, length, nativeType = "" }: Parameter,
  kind: Interface,
  translator: Translator,
): string {
  if (type === "data") {
    if (kind === "c") return translator.imported(kind, `type ${nativeType}`);
    const array = { integer: "IntegerArray", real: "RealArray" }[nativeType];
    return array ? translator.imported(kind, `type ${array}`) : "unknown";
  }
  if (length) return type === "real" ? "Float64Array" : "Int32Array";
  return intent === "in" || kind === "toolbox" ? "number" : translator.imported(kind, "type Ref");
}

function resultOf(form: CallbackForm, kind: Interface, translator: Translator): string {
  if (form.isFunction) return "number";
  if (kind !== "toolbox") return "void";
  const outputs = [
    ...form.parameters.filter(({ intent }) => intent !== "in"),
    ...inputsOf(form, kind).filter((input) => input === USER),
  ];
  const types = outputs.map((output) =>
    output.length ? translator.imported(kind, "type RealInput") : typeOf(output, kind, translator),
  );
  return types.length === 1
    ? types[0]
    : `[${outputs.map(({ name }, i) => `${name}: ${types[i]}`).join(", ")}]`;
}

export function outlineOf(
  name: string,
  form: CallbackForm,
  kind: Interface,
  definition: Definition | undefined,
  translator: Translator,
): string {
  const parameters = inputsOf(form, kind);
  const names = parameters.map((parameter, i) => {
    const own = definition?.formals.at(i) ?? "";
    return /^[a-z_][\w$]*$/i.test(own) ? identifier(own) : parameter.name;
  });
  const list = parameters.map(
    (parameter, i) =>
      `${names.indexOf(names[i]) < i ? `${names[i]}_${i}` : names[i]}: ${typeOf(parameter, kind, translator)}`,
  );
  const task = `Port the body of ${name}${definition ? `, from ${definition.file}:${definition.line}` : ""}.`;
  return `function ${name}(${list.join(", ")}): ${resultOf(form, kind, translator)} {\n  throw new Error(${JSON.stringify(task)});\n}`;
}
