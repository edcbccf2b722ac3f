// This library's answer to a question.
import { argumentsFor, call, invokeQuietly } from "../verify/call.js";
import type { Plain } from "../verify/callbacks.js";
import type { Values } from "../verify/defaults.js";
import { withFunctions } from "../verify/ordinary.js";
import { EQUIVALENTS, FORTRAN } from "../verify/signatures.js";
import type { Answer } from "../../shared/families/readings.js";
import { MOST_PRINTED, type Question } from "./questions.js";

/** The names that callbacks have for their number of points. */
export const BATCH_SIZE = /^(n|nx|m)$/;

/** The callback that is the integrand, and not a limit. */
export const INTEGRAND = /^(?!phi|region|vecreg)/;

function asList(output: unknown): number[] {
  if (typeof output === "string") {
    return Array.from(output.trim(), (letter) => letter.charCodeAt(0));
  }
  if (typeof output === "number") return [output];
  return output instanceof Object
    ? Array.from(output as ArrayLike<number>).slice(0, MOST_PRINTED)
    : [];
}

export function predict({ routine, inputs, again }: Question): Answer {
  const trace = { evaluations: 0, calls: 0, batch: 0, points: [] as number[] };
  const values = withFunctions(inputs);
  const formula = values.f as Plain;
  values.f = (x: number | ArrayLike<number>, second: unknown): number => {
    if (trace.evaluations++ < MOST_PRINTED) trace.points.push(typeof x === "number" ? x : x[0]);
    return formula(x, second);
  };
  let outputs: Values;
  if (EQUIVALENTS.reverse.includes(routine)) outputs = call(routine, values);
  else {
    const args = argumentsFor(routine, values);
    for (const { name, form } of FORTRAN[routine].parameters) {
      if (!form || !INTEGRAND.test(name)) continue;
      const callback = args[name] as Plain;
      const place = form.parameters.findIndex((parameter) => BATCH_SIZE.test(parameter.name));
      args[name] = (...list: unknown[]): number => {
        if (trace.calls++ === 0) trace.batch = place < 0 ? 1 : (list[place] as number);
        return callback(...list);
      };
    }
    outputs = invokeQuietly(routine, args);
    if (again) outputs = invokeQuietly(routine, { ...args, ...again, ifail: { value: 1 } });
  }
  return Object.fromEntries(
    Object.entries({ ...outputs, ...trace }).map(([name, output]) => [
      name,
      typeof output === "function" ? [] : asList(output),
    ]),
  );
}
