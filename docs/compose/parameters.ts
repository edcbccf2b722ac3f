// The tags for a routine's arguments and outputs. The signatures say which there are, and the parts what they mean.
import { familyOf } from "../../compat/shared/families/index.js";
import { interfaceOf } from "../../compat/shared/families/names.js";
import { C } from "../../compat/shared/signatures/c.js";
import { FORTRAN } from "../../compat/shared/signatures/fortran.js";
import type {
  CallbackForm,
  Parameter,
  Procedure,
} from "../../compat/shared/signatures/parameters.js";
import { TOOLBOX } from "../../compat/shared/signatures/toolbox.js";
import { type ArgumentText, argumentTexts, sectionsOf } from "./parts.js";
import type { Routine } from "./routines.js";
import { tailored } from "./tailoring.js";

const CALLBACK_TEXTS = argumentTexts(sectionsOf("callbacks"));

const DIRECTIONS = ["", "in", "out", "in and out"] as const;

/** @param side - A Toolbox function has its inputs and its outputs apart. */
function described(
  routine: string,
  name: string,
  texts: ArgumentText = {},
  side?: "in" | "out",
): string {
  const all = DIRECTIONS.flatMap((direction): [string, string][] => {
    const text = texts[direction];
    return text ? [[direction, text]] : [];
  });
  if (all.length === 0) throw new Error(`${routine}: no part describes the argument ${name}.`);
  const headed = ([direction, text]: [string, string]): string =>
    direction
      ? `${direction[0].toUpperCase()}${direction.slice(1)}${all.length > 1 ? ":" : "."} ${text}`
      : text;
  const main = side ? (texts[side] ?? all[0][1]) : all.map(headed).join(" ");
  return tailored([main, texts.also ?? []].flat().join(" "), routine);
}

/** What follows an optional input's name: the record's default, a part's, or the length of an array. */
function defaultOf(routine: string, name: string, texts: ArgumentText): string {
  const array = TOOLBOX[routine].parameters.find(({ length }) => length === name);
  const value =
    familyOf(routine).defaults?.[name] ??
    texts.default ??
    (array && `the length of \`${array.name}\``);
  return value === undefined ? "" : ` (by default ${value})`;
}

/** In the Toolbox a callback returns what it sets in Fortran, and has one `user` for the caller's data. */
function callOf(
  name: string,
  { parameters, isFunction }: Procedure,
  isToolbox: boolean,
): [sentence: string, parameters: readonly Parameter[]] {
  const own = isToolbox
    ? parameters
        .filter((parameter) => parameter.name !== "ruser")
        .map((parameter): Parameter =>
          parameter.name === "iuser" ? { name: "user", type: "data", intent: "inout" } : parameter,
        )
    : parameters;
  const namesBut = (intent: string | false): string[] =>
    own.filter((parameter) => parameter.intent !== intent).map(({ name }) => name);
  const call = `\`${name}(${namesBut(isToolbox && "out").join(", ")})\``;
  const outputs = namesBut("in");
  if (isFunction) return [`${call} returns its value.`, own];
  if (!isToolbox) return [`It is called as ${call}.`, own];
  return [
    `${call} returns \`${outputs.length > 1 ? `[${outputs.join(", ")}]` : outputs[0]}\`.`,
    own,
  ];
}

function callbackText(
  routine: string,
  name: string,
  form: CallbackForm,
  isToolbox: boolean,
  texts: ReadonlyMap<string, ArgumentText>,
): string {
  const [sentence, parameters] = callOf(name, form, isToolbox);
  const lines = parameters.map(({ name, intent, length, type }) => {
    const key = `${form.style} ${name}`;
    const text = texts.get(key) ?? CALLBACK_TEXTS.get(key) ?? CALLBACK_TEXTS.get(name);
    const isRef = !isToolbox && intent !== "in" && !length && type !== "data";
    return `- \`${name}${isRef ? ".value" : ""}\`: ${described(routine, name, text)}`;
  });
  return `${sentence}\n\n${lines.join("\n")}\n`;
}

/**
 * @param written - The `@param` texts of the routine's own comment, which win over those of the parts.
 */
export function parameterTags(
  { routine, parameters, parts }: Routine,
  written: ReadonlyMap<string, string>,
): string[] {
  const texts = argumentTexts(parts);
  const toolbox = routine in TOOLBOX ? TOOLBOX[routine] : undefined;
  // A renamed callback of the Toolbox keeps its place among the callbacks.
  const forms = (procedure: Procedure): Parameter[] =>
    procedure.parameters.filter(({ form }) => form);
  const callbacks = forms(toolbox ?? { ...C, ...FORTRAN }[routine]);
  const originals = toolbox ? forms(FORTRAN[`${routine}f`]) : callbacks;
  // An entry for an interface and a name wins over one for the name.
  const textsOf = (name: string): ArgumentText => ({
    ...texts.get(name),
    ...texts.get(`${interfaceOf(routine)} ${name}`),
  });
  const optionalInputs = toolbox?.parameters
    .filter(({ isOptional }) => isOptional)
    .map(({ name }) => {
      const own = textsOf(name);
      return `- \`"${name}"\`${defaultOf(routine, name, own)}: ${described(routine, name, own, "in")}`;
    });
  const tags = parameters.map((name) => {
    if (optionalInputs && name === "options") {
      return `@param options - Optional inputs, each as a name and then a value.\n\n${optionalInputs.join("\n")}\n`;
    }
    const text = written.get(name) ?? described(routine, name, textsOf(name), toolbox && "in");
    const form = originals[callbacks.findIndex((callback) => callback.name === name)]?.form;
    const call = form ? ` ${callbackText(routine, name, form, Boolean(toolbox), texts)}` : "";
    // A blank line ends a table or a list.
    return `@param ${name} - ${text}${call}${text.includes("\n\n") ? "\n" : ""}`;
  });
  const outputs = toolbox?.outputs.map(
    (name) => `- \`${name}\`: ${described(routine, name, textsOf(name), "out")}`,
  );
  return outputs
    ? [...tags, `@returns The outputs, in this order:\n\n${outputs.join("\n")}\n`]
    : tags;
}
