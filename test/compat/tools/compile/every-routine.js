// Writes, from the signature table, a program that calls every routine of a language and prints each
// output in full. The integrands use only the four operations, so all languages give the same values.
import { argumentsFor, call } from "../../../../build/compat/tools/verify/call.js";
import { C, EQUIVALENTS, FORTRAN } from "../../../../build/compat/tools/verify/signatures.js";
import { valid } from "../../../support/valid.js";

const line = (x) => `1/(1+25*${x}*${x})`;
const field = (x, y) => `1/(1+${x}*${x}+2*${y}*${y})`;
const onLine = (x) => 1 / (1 + 25 * x * x);
const inField = (x, y) => 1 / (1 + x * x + 2 * y * y);

export function inputsFor(routine) {
  const { ndim } = valid(routine);
  const f = EQUIVALENTS.iterated.includes(routine)
    ? inField
    : ndim
      ? (x) => inField(x[0], x[1])
      : onLine;
  return valid(routine, { f, phi1: (y) => y / 4, phi2: (y) => 1 + y, upper: (j) => j });
}

/** What each callback does, in terms that both languages share. `at` counts elements from 0. */
function bodyOf(name, { style, parameters }, { at, each, set, value, scalar }) {
  const count = parameters.find((parameter) => /^n(x?)$/.test(parameter.name))?.name;
  const sparse = (axis) =>
    `${set("u", "xtr")}${each("k", `${at("icolzp", "i+1")}-${at("icolzp", "i")}`, `if (${at("irowix", `${at("icolzp", "i")}-1+k`)} == ${axis}) ${set("u", at("xs", `${at("icolzp", "i")}-1+k`))}`)}`;
  return {
    scalar: () => value(line("x")),
    inner: () => value(name === "phi1" ? "y/4" : "1+y"),
    plane: () => value(field("x", "y")),
    point: () => value(field(at("x", 0), at("x", 1))),
    vector: () => each("i", count, set(at("fv", "i"), line(at("x", "i")))),
    user: () => each("i", count, set(at("fv", "i"), line(at("x", "i")))),
    components: () => each("i", "nfun", set(at("f", "i"), field(at("z", 0), at("z", 1)))),
    region: () => set(scalar("c"), 0) + set(scalar("d"), "j"),
    vecfun: () => each("i", "m", set(at("fv", "i"), field(at("x", "i"), at("x", "m+i")))),
    vecreg: () => each("i", "m", set(at("c", "i"), 0) + set(at("d", "i"), "j")),
    sparse: () =>
      each(
        "i",
        "nx",
        sparse(1) +
          set("v", "u") +
          sparse(2) +
          each("k", "ni", set(at("fm", "i*ni+k"), field("v", "u"))),
      ),
  }[style]();
}

const isOutput = ({ type, intent }) => intent !== "in" && (type === "real" || type === "integer");
const initialOf = (routine) => {
  const args = argumentsFor(routine, inputsFor(routine));
  return EQUIVALENTS.reverse.includes(routine)
    ? { ...args, fm: new Float64Array(args.ldfm * args.lenx) }
    : args;
};
const reverseLoopBody = (step, { at, each, set }) =>
  step +
  each(
    "i",
    "nx",
    each(
      "k",
      "ni",
      `if (${at("needi", "k")} == 1) ${set(at("fm", "i*ldfm+k"), line(at("x", "i")))}`,
    ),
  );

/** The numbers that the program must print for a routine. */
export function expectedOf(routine) {
  const { parameters, isFunction } = { ...FORTRAN, ...C }[routine];
  const outputs = call(routine, inputsFor(routine));
  const { qp, qpsub, fail } = outputs;
  return [
    ...(isFunction ? [outputs.returned] : []),
    ...parameters
      .filter(isOutput)
      .flatMap(({ name, length }) => (length ? [...outputs[name]] : outputs[name])),
    ...(qp ? [qp.fun_count, ...qp.sub_int_end_pts, ...qp.sub_int_error] : []),
    ...(qpsub ? [qpsub.fun_count, ...qpsub.interval_result, ...qpsub.interval_flag] : []),
    ...(fail ? [fail.code] : []),
  ];
}

export function printedBy(output) {
  const lists = output.split(/^\s*(d01\w+)\s*$/m).slice(1);
  return Object.fromEntries(
    lists.flatMap((text, i) =>
      i % 2 ? [[lists[i - 1], text.trim().split(/\s+/).map(Number)]] : [],
    ),
  );
}

/** @param nameOf - The name by which a routine is called. */
export function fortranProgram(usesModule, nameOf = String) {
  const number = (x, type) => (type === "real" ? x.toExponential(17).replace("e", "d") : x);
  const terms = {
    at: (array, index) => `${array}(1+${index})`,
    each: (index, count, body) => `do ${index} = 0, ${count}-1\n${body}end do\n`,
    set: (target, value) => `${target} = ${value}\n`,
    scalar: String,
  };
  const declare = ({ name, type, nativeType, length }, size = "*") => {
    if (nativeType === "c_ptr") return `type(c_ptr) :: ${name}\n`;
    const kind = { real: "real(8)", integer: "integer", text: "character(40)" }[nativeType ?? type];
    return `${kind} :: ${name}${length || nativeType ? `(${size})` : ""}\n`;
  };
  const units = Object.entries(FORTRAN).map(([routine, { parameters, isFunction }]) => {
    const args = initialOf(routine);
    const callbacks = parameters.filter(({ form }) => form);
    const data = parameters.filter(({ form, type }) => !form && type !== "selector");
    const actuals = parameters.map(({ name, form, type }) =>
      form ? `${routine}_${name}` : type === "selector" ? "d01baz" : name,
    );
    const use = `${nameOf(routine)}(${actuals.join(", &\n")})`;
    const step = isFunction ? `print *, ${use}\n` : `call ${use}\n`;
    return [
      `subroutine try_${routine}\nuse iso_c_binding, only: c_ptr\n${usesModule ? "use nag_library\n" : ""}implicit none\ninteger :: i, k\n`,
      usesModule ? "" : `external d01baz\n${isFunction ? `real(8) :: ${routine}\n` : ""}`,
      ...callbacks.map(
        ({ name, form }) => `${form.isFunction ? "real(8), " : ""}external :: ${routine}_${name}\n`,
      ),
      ...data.map((parameter) => declare(parameter, args[parameter.name]?.length ?? 1)),
      ...data.map(({ name, type, length }) => {
        if (type === "data" || name === "cvalue") return "";
        if (!length) {
          return terms.set(
            name,
            type === "text" ? `"${args[name]}"` : number(args[name].value ?? args[name], type),
          );
        }
        const [common] = args[name].slice(-1);
        return [
          terms.set(name, number(common, type)),
          ...Array.from(args[name], (x, i) =>
            x === common ? "" : terms.set(terms.at(name, i), number(x, type)),
          ),
        ].join("");
      }),
      `print *, "${routine}"\n`,
      EQUIVALENTS.reverse.includes(routine)
        ? `do while (irevcm /= 0)\n${reverseLoopBody(step, terms)}end do\n`
        : step,
      ...parameters.filter(isOutput).map(({ name }) => `print *, ${name}\n`),
      "end\n",
      ...callbacks.map(({ name, form }) => {
        const own = `${routine}_${name}`;
        return `${form.isFunction ? "real(8) function" : "subroutine"} ${own}(${form.parameters.map((parameter) => parameter.name)})
          use iso_c_binding, only: c_ptr\nimplicit none\ninteger :: i, k\nreal(8) :: u, v
          ${form.parameters.map((parameter) => declare(parameter)).join("")}${bodyOf(name, form, { ...terms, value: (text) => terms.set(own, text) })}end\n`;
      }),
    ].join("");
  });
  return `${units.join("")}program main\n${Object.keys(FORTRAN)
    .map((routine) => `call try_${routine}\n`)
    .join("")}end\n`;
}

/** It is both C and C++. */
export function cProgram(constness, nameOf = String) {
  const terms = {
    at: (array, index) => `${array}[${index}]`,
    each: (index, count, body) =>
      `for (int ${index} = 0; ${index} < ${count}; ${index}++) { ${body} }\n`,
    set: (target, value) => `${target} = ${value};\n`,
    value: (text) => `return ${text};`,
    scalar: (name) => `*${name}`,
  };
  const typeOf = ({ type, nativeType }) =>
    nativeType ?? { real: "double", integer: "Integer", text: "char" }[type];
  const isPointer = ({ type, intent, length }) =>
    !length && type !== "text" && (intent !== "in" || type === "data");
  const show = (value) => `printf("%.17g\\n", (double)${value});\n`;
  const showAll = (array, count) => terms.each("i", count, show(`${array}[i]`));
  const units = Object.entries(C).map(([routine, { parameters, isFunction }]) => {
    const args = initialOf(routine);
    const has = (wanted) => parameters.some(({ name }) => name === wanted);
    const use = `${nameOf(routine)}(${parameters.map((parameter) => (parameter.form ? `${routine}_` : isPointer(parameter) ? "&" : "") + parameter.name)})`;
    const step = isFunction ? show(use) : `${use};\n`;
    return [
      ...parameters
        .filter(({ form }) => form)
        .map(({ name, form }) => {
          const list = form.parameters.map(
            (own) =>
              `${own.length && own.intent === "in" ? constness : ""} ${typeOf(own)} ${isPointer(own) ? "*" : ""}${own.name}${own.length ? "[]" : ""}`,
          );
          return `static ${form.isFunction ? "double" : "void"} NAG_CALL ${routine}_${name}(${list}) { ${form.style === "sparse" ? "double u, v;" : ""} ${bodyOf(name, form, terms)} }\n`;
        }),
      `static void try_${routine}(void) {\n`,
      ...parameters
        .filter(({ form }) => !form)
        .map((parameter) => {
          const { name, type, length } = parameter;
          const initial = args[name]?.value ?? args[name];
          if (type === "text") return `char ${name}[41] = "${name === "cvalue" ? "" : initial}";\n`;
          if (length) return `${typeOf(parameter)} ${name}[] = {${initial}};\n`;
          return `static ${typeOf(parameter)} ${name}${typeof initial === "object" ? "" : ` = (${typeOf(parameter)})${Number(initial)}`};\n`;
        }),
      `puts("${routine}");\n`,
      EQUIVALENTS.reverse.includes(routine)
        ? `while (irevcm) { ${reverseLoopBody(step, terms)} }`
        : step,
      ...parameters
        .filter(isOutput)
        .map(({ name, length }) => (length ? showAll(name, args[name].length) : show(name))),
      has("qp")
        ? show("qp.fun_count") +
          ["end_pts", "error"]
            .map((name) => showAll(`qp.sub_int_${name}`, "qp.num_subint"))
            .join("") +
          "NAG_FREE(qp.sub_int_error);"
        : "",
      has("qpsub")
        ? show("qpsub.fun_count") +
          ["result", "flag"]
            .map((name) => showAll(`qpsub.interval_${name}`, "qpsub.intervals"))
            .join("")
        : "",
      has("fail") ? show("fail.code") : "",
      "}\n",
    ].join("");
  });
  return `#include <nag.h>\n#include <nagd01.h>\n${units.join("")}int main(void) { ${Object.keys(C)
    .map((routine) => `try_${routine}();`)
    .join("\n")} return 0; }\n`;
}
