// Writes the probe: one standard Fortran 2008 program that needs only a NAG library.
import { familyNameOf } from "../../shared/families/names.js";
import { SELECTORS } from "../../shared/signatures/fortran.js";
import type { Parameter } from "../../shared/signatures/parameters.js";
import { argumentsFor, EXPORTS, UNTOUCHED } from "../verify/call.js";
import type { Values } from "../verify/defaults.js";
import { withFunctions } from "../verify/ordinary.js";
import { EQUIVALENTS, FORTRAN } from "../verify/signatures.js";
import { type Check, type Question, TRACES } from "./questions.js";
import { callbackUnit, declaration, realLiteral, supportModule } from "./support-module.js";

export const FORMAT = "format 1";

/** Elements beyond an array's declared length, so that a library which wants more spoils nothing. */
const SPARE = 256;

/** A reverse-communication run that has not ended after this many steps never will. */
const MOST_STEPS = 10_000;

/** Free-form lines may have 132 characters. */
const LINE_LENGTH = 100;

const usesOptions = (routine: string): boolean =>
  FORTRAN[routine].parameters.some(({ name }) => name === "iopts");

/** The routines that a question calls. */
export function routinesOf({ routine }: Question): string[] {
  return [
    routine,
    ...(usesOptions(routine) ? ["d01zkf"] : []),
    ...(EQUIVALENTS.reverse.includes(routine) ? ["d01rcf"] : []),
  ];
}

const literal = (value: unknown, { type }: Parameter): string =>
  type === "text"
    ? `'${typeof value === "string" ? value : ""}'`
    : type === "real"
      ? realLiteral(value as number)
      : String(value);

/** The lengths of d01raf's arrays are each library's own, so the program asks for them. */
const REVERSE_LENGTHS = ["lenx", "ldfm", "licom", "lcom"];
const REVERSE_ARRAYS = ["x", "fm", "icom", "com"];

function assignments(parameter: Parameter, value: unknown): string[] {
  const { name, type, length, nativeType } = parameter;
  if (type === "data") return [`${name} = ${nativeType === "c_ptr" ? "c_null_ptr" : "0"}`];
  if (!length) {
    return [
      `${name} = ${literal(value instanceof Object ? (value as { value: unknown }).value : value, parameter)}`,
    ];
  }
  if (name === "iopts" || name === "opts") return [`${name} = 0`];
  return [
    `${name} = ${UNTOUCHED}`,
    ...Array.from(value as ArrayLike<number>).flatMap((x, i) =>
      x === UNTOUCHED ? [] : `${name}(${i + 1}) = ${literal(x, parameter)}`,
    ),
  ];
}

function optionCalls({ routine, inputs }: Question): string[] {
  if (!usesOptions(routine) || "iopts" in inputs) return [];
  const options = [
    `Initialize = ${familyNameOf(routine) === "sparse" ? routine : "d01raf"}`,
    ...((inputs.options ?? []) as string[]),
  ];
  return options.flatMap((option) => [
    "code = 1",
    `call d01zkf('${option}', iopts, 100, opts, 100, code)`,
    "if (code /= 0) call show('refused', [real(code, wp)])",
  ]);
}

function reverseLoop(step: string, inputs: Values): string[] {
  return [
    "code = 1",
    "sizes = 1000",
    "call d01rcf(max(ni, 1), sizes(1), sizes(2), sizes(5), sizes(6), sizes(3), sizes(7), sizes(4), iopts, opts, code)",
    "if (code /= 0) sizes = 1000",
    "allocate (x(sizes(1)), fm(sizes(1)*sizes(2)), icom(sizes(3)), com(sizes(4)))",
    ...["x", "fm", "icom", "com"].map((name) => `${name} = 0`),
    ...((inputs.x ?? []) as number[]).map((x, i) => `x(${i + 1}) = ${realLiteral(x)}`),
    ...REVERSE_LENGTHS.flatMap((name, i) => (name in inputs ? [] : `${name} = sizes(${i + 1})`)),
    `do code = 1, ${MOST_STEPS}`,
    "ifail = 1",
    step,
    "if (irevcm == 0 .or. ifail /= 0) exit",
    "do k = 1, ni",
    "do i = 1, merge(nx, 0, needi(k) == 1)",
    "fm((i - 1)*ldfm + k) = sample(x(i), 0.0_wp, k)",
    "end do",
    "end do",
    "end do",
  ];
}

function unitFor(question: Question, outputs: Iterable<string>, formulas: string[]): string[] {
  const { id, routine, inputs, again } = question;
  const { parameters, isFunction } = FORTRAN[routine];
  const isReverse = EQUIVALENTS.reverse.includes(routine);
  const args = argumentsFor(routine, withFunctions(inputs));
  const lengthOf = (name: string): number =>
    (args[name] as Partial<ArrayLike<number>> | null)?.length ?? 0;
  const isAllocated = ({ name }: Parameter): boolean => isReverse && REVERSE_ARRAYS.includes(name);
  const data = parameters.filter(({ form, type }) => !form && type !== "selector");
  const selector = SELECTORS.find((name) => EXPORTS[name] === args.d01xxx);
  const actuals = parameters.map(({ name, form, type }) =>
    form ? `${routine}_${name}` : type === "selector" ? selector : name,
  );
  const step = `${isFunction ? "returned =" : "call"} ${routine}(${actuals.join(", ")})`;
  const place = (formula: unknown): number =>
    typeof formula === "string" ? formulas.indexOf(formula) + 1 || formulas.push(formula) : 0;
  const show = (name: string): string => {
    if (name === "points") return "call show('points', sampled(1:min(evaluations, most)))";
    const parameter = TRACES.includes(name) ? undefined : data.find((own) => own.name === name);
    if (parameter?.type === "text") return `call show_text('${name}', ${name})`;
    return `call show('${name}', [real(${name}${parameter?.length ? `(1:${lengthOf(name)})` : ""}, wp)])`;
  };
  return [
    `subroutine ask_${id}`,
    "use probe_support",
    "implicit none",
    ...(isFunction ? [`real(wp), external :: ${routine}`, "real(wp) :: returned"] : []),
    ...(selector ? [`external :: ${selector}`] : []),
    ...(usesOptions(routine) ? ["integer :: code"] : []),
    ...(isReverse ? ["integer :: i, k, sizes(7)"] : []),
    ...data.map((parameter) =>
      isAllocated(parameter)
        ? declaration(parameter, ":").replace(" ::", ", allocatable ::")
        : declaration(parameter, String(lengthOf(parameter.name) + SPARE)).replace(
            " ::",
            ", save ::",
          ),
    ),
    `call begin('${id}', ${[inputs.f, inputs.lower ?? inputs.phi1, inputs.upper ?? inputs.phi2].map(place).join(", ")})`,
    ...data.flatMap((parameter) =>
      isAllocated(parameter) ? [] : assignments(parameter, args[parameter.name]),
    ),
    ...optionCalls(question),
    ...(isReverse ? reverseLoop(step, inputs) : [step]),
    ...(again
      ? [
          ...data.flatMap((own) => (own.name in again ? assignments(own, again[own.name]) : [])),
          "ifail = 1",
          step,
        ]
      : []),
    ...Array.from(outputs, show),
    `call say('done ${id}')`,
    "end subroutine",
  ];
}

/** Indents the blocks, and continues long lines after a comma or an operator. */
function layOut(lines: readonly string[]): string {
  let depth = 0;
  return lines
    .map((line) => {
      if (/^(end|contains|case) ?\b(?!s)/.test(line)) depth--;
      const indent = "  ".repeat(depth);
      if (/^(module|program|subroutine|real\(wp\) function|do|select|contains|case)\b/.test(line)) {
        depth++;
      }
      const pieces = line.startsWith("!")
        ? [line]
        : (line.match(RegExp(`.{1,${LINE_LENGTH}}$|.{1,${LINE_LENGTH}}[,*+/] `, "g")) ?? []);
      return indent + pieces.join(`&\n${indent}    `);
    })
    .join("\n");
}

/** The questions are put in the order of the checks. */
export function probeProgram(checks: readonly Check[], without: readonly string[]): string {
  const wanted = new Map<string, { question: Question; outputs: Set<string> }>();
  for (const { question, outputs } of checks) {
    if (routinesOf(question).some((routine) => without.includes(routine))) continue;
    wanted.set(question.id, {
      question,
      outputs: new Set([...(wanted.get(question.id)?.outputs ?? []), ...outputs]),
    });
  }
  const formulas: string[] = [];
  const units = [...wanted.values()].flatMap(({ question, outputs }) =>
    unitFor(question, outputs, formulas),
  );
  const callbacks = [
    ...new Set([...wanted.values()].map(({ question }) => question.routine)),
  ].flatMap((routine) =>
    FORTRAN[routine].parameters.flatMap(({ name, form }) =>
      form ? callbackUnit(routine, name, form) : [],
    ),
  );
  return layOut([
    "! Written by quadrature-d01 probe. Link it with the NAG Library, run it, and keep its output.",
    "! For a library with 64-bit integers, compile it with 64-bit default integers.",
    "! It reads nothing, and prints only what the library returns for the fixed problems below.",
    ...supportModule(formulas, callbacks),
    ...units,
    "program probe",
    "use probe_support",
    "implicit none",
    "character(12) :: total",
    `call say('${FORMAT}')`,
    ...without.map((routine) => `call say('without ${routine}')`),
    ...Array.from(wanted.keys(), (id) => `call ask_${id}`),
    "write (total, '(i0)') asked",
    "call say('end ' // trim(total))",
    "end program",
  ]);
}
