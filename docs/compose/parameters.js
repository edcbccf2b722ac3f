// The tags for a routine's arguments and outputs. The signatures say which there are, and the parts what they mean.
import { argumentTexts, sectionsOf } from "./parts.js";

const CALLBACK_TEXTS = argumentTexts(sectionsOf("callbacks"));

function described(routine, name, text) {
  if (!text) throw new Error(`${routine}: no part describes the argument ${name}.`);
  return text;
}

/** In the Toolbox a callback returns what it sets in Fortran, and has one `user` for the caller's data. */
function callOf(name, { parameters, isFunction }, isToolbox) {
  const own = isToolbox
    ? parameters
        .filter((parameter) => parameter.name !== "ruser")
        .map((parameter) =>
          parameter.name === "iuser" ? { name: "user", intent: "inout" } : parameter,
        )
    : parameters;
  const namesBut = (intent) =>
    own.filter((parameter) => parameter.intent !== intent).map(({ name }) => name);
  const call = `\`${name}(${namesBut(isToolbox && "out").join(", ")})\``;
  const outputs = namesBut("in");
  if (isFunction) return [`${call} returns its value.`, own];
  if (!isToolbox) return [`It is called as ${call}.`, own];
  return [`${call} returns \`${outputs.length > 1 ? `[${outputs.join(", ")}]` : outputs}\`.`, own];
}

function callbackText(routine, name, form, isToolbox) {
  const [sentence, parameters] = callOf(name, form, isToolbox);
  const lines = parameters.map(({ name, intent, length, type }) => {
    const text = CALLBACK_TEXTS.get(`${form.style} ${name}`) ?? CALLBACK_TEXTS.get(name);
    const isRef = !isToolbox && intent !== "in" && !length && type !== "data";
    return `- \`${name}${isRef ? ".value" : ""}\`: ${described(routine, name, text)}`;
  });
  return `${sentence}\n\n${lines.join("\n")}\n`;
}

/** What is said of an argument on exit. */
const onExit = (text) =>
  text
    .replace(/^(In and out|Out)\. |^(In: .*)?Out: /, "")
    .replace(/^[a-z]/, (letter) => letter.toUpperCase());

/**
 * @param written - The `@param` texts of the routine's own comment, which win over those of the parts.
 * @param signatures - The tables of compat/shared/signatures.
 */
export function parameterTags({ routine, parameters, parts }, written, { FORTRAN, C, TOOLBOX }) {
  const texts = argumentTexts(parts);
  const toolbox = TOOLBOX[routine];
  // A renamed callback of the Toolbox keeps its place among the callbacks.
  const forms = (procedure) => procedure.parameters.filter(({ form }) => form);
  const callbacks = forms(toolbox ?? C[routine] ?? FORTRAN[routine]);
  const originals = toolbox ? forms(FORTRAN[`${routine}f`]) : callbacks;
  const tags = parameters.map((name) => {
    const text = described(routine, name, written.get(name) ?? texts.get(name));
    const form = originals[callbacks.findIndex((callback) => callback.name === name)]?.form;
    const call = form ? ` ${callbackText(routine, name, form, Boolean(toolbox))}` : "";
    return `@param ${name} - ${text}${call}`;
  });
  const outputs = toolbox?.outputs.map(
    (name) => `- \`${name}\`: ${onExit(described(routine, name, texts.get(name)))}`,
  );
  return outputs
    ? [...tags, `@returns The outputs, in this order:\n\n${outputs.join("\n")}\n`]
    : tags;
}
