// The call of every routine is ported, its integrand is filled in, and the whole is checked and run.
import { resolve } from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { argumentsFor, call } from "../../../../build/compat/tools/verify/call.js";
import {
  C,
  EQUIVALENTS,
  FORTRAN,
  TOOLBOX,
} from "../../../../build/compat/tools/verify/signatures.js";
import { project, toolchain } from "../../../support/programs.js";
import { cProgram, fortranProgram, inputsFor } from "../compile/every-routine.js";

const TSC = resolve("node_modules/typescript/bin/tsc");
const HELPER = `import { argumentsFor } from "${resolve("build/compat/tools/verify/call.js")}";
import { inputsFor } from "${resolve("test/compat/tools/compile/every-routine.js")}";
globalThis.given = (routine) => argumentsFor(routine, inputsFor(routine));`;

function literal(value) {
  if (value?.buffer) return `new ${value.constructor.name}([${value}])`;
  return JSON.stringify(value?.value ?? value);
}

/** What a user adds to a port: the program's own values, and the bodies of the callbacks. */
function completed(routine, { call: expression, text }, { parameters }) {
  const args = argumentsFor(routine, inputsFor(routine));
  const isDeclared = (name) => text.includes(`const ${name} =`);
  const own = parameters
    .filter(({ name, form, type }) => !form && type !== "selector" && !isDeclared(name))
    .map(({ name, type, nativeType }) => {
      const data =
        { integer: "[0]", real: "[0]", Nag_User: "{ p: 0 }", Nag_Comm: "{}" }[nativeType] ?? "null";
      return `const ${name} = ${type === "data" ? data : name === "fm" ? "new Float64Array(1e4)" : literal(args[name])};`;
    });
  const filled = parameters
    .filter(
      ({ name, intent, type }) =>
        intent === "inout" && isDeclared(name) && ["real", "integer"].includes(type),
    )
    .map(({ name, length }) =>
      length ? `${name}.set(${literal(args[name])});` : `${name}.value = ${args[name].value};`,
    );
  const lines = text
    .trimEnd()
    .replace(
      /throw new Error\("Port the body of d01\w+?_(\w+).*/g,
      `return given("${routine}").$1(...arguments);`,
    )
    .split("\n");
  const last = lines.findIndex((line) => line.includes(expression));
  const loop = `while (irevcm.value) { ${lines[last]} for (let i = 0; i < nx.value; i++) fm.fill(1 / (1 + 25 * x[i] * x[i]), i * ldfm, (i + 1) * ldfm); }`;
  const statement =
    EQUIVALENTS.reverse.includes(routine) && !(routine in TOOLBOX) ? loop : lines[last];
  const printed =
    routine in TOOLBOX
      ? `console.log(JSON.stringify([${TOOLBOX[routine].outputs.map((name) => `${name}_`)}]));`
      : "";
  return [
    "declare const given: (routine: string) => any;",
    ...own,
    ...lines.slice(0, last),
    ...filled,
    statement,
    printed,
  ].join("\n");
}

/** Writes port.js, after the compiler has checked each port. */
function portAll({ command, run, write }, file, procedures) {
  const { status, stdout } = command("scan", "--json", "--port", file);
  const { calls } = JSON.parse(stdout);
  expect([status, calls.map(({ routine }) => routine)]).toEqual([0, Object.keys(procedures)]);
  expect(
    calls.flatMap(({ warnings }) => warnings).filter((text) => !/own, wholly|on entry/.test(text)),
  ).toEqual([]);
  for (const { routine, port } of calls) {
    const source = completed(routine, port, procedures[routine]);
    write({
      [`${routine}.mts`]: source,
      [`${routine}.js`]: transformSync(source, { loader: "ts" }).code,
    });
  }
  const names = Object.keys(procedures);
  const options = [
    "--strict",
    "--noEmit",
    "--ignoreConfig",
    "--module",
    "nodenext",
    "--target",
    "es2022",
  ];
  expect(
    run(process.execPath, [TSC, ...options, ...names.map((name) => `${name}.mts`)]).stdout,
  ).toBe("");
  write({
    "given.js": HELPER,
    "port.js": ["given", ...names].map((name) => `import "./${name}.js";`).join("\n"),
  });
}

for (const [compiler, file, source, procedures, flags] of [
  ["gfortran", "all.f90", fortranProgram(false), FORTRAN, ["-ffree-line-length-none"]],
  ["cc", "all.c", cProgram("const"), C, []],
]) {
  test.skipIf(!toolchain(compiler))(`the port of ${file} agrees with the compiled original`, () => {
    const folder = project({ [file]: source });
    portAll(folder, file, procedures);
    folder.compile(compiler, ...flags, "-ffp-contract=off", file, "-o", "all");
    const report = JSON.parse(folder.command("compare", "--json", "./all", "port.js").stdout);
    expect(report).toMatchObject({ agree: true, difference: null, notCompared: 0 });
    expect(report.compared).toBeGreaterThan(35);
  });
}

test("the port of every Toolbox call gives that function's outputs", () => {
  const statements = Object.entries(TOOLBOX).map(([routine, { parameters, outputs }]) => {
    const actuals = parameters.map(({ name, form, type, length, isOptional }) => {
      if (form) return `@${routine}_${name}`;
      const value =
        type === "selector" ? "'d01baz'" : type === "integer" && !length ? `int64(${name})` : name;
      return isOptional ? `'${name}', ${value}` : value;
    });
    return `[${outputs.map((name) => `${name}_`).join(", ")}] = ...\n  ${routine}(${actuals.join(", ")});`;
  });
  const folder = project({ "all.m": ["inf = 1; eps = 1;", ...statements].join("\n") });
  portAll(folder, "all.m", TOOLBOX);
  const printed = folder.run(process.execPath, ["port.js"]).stdout.trim().split("\n");
  Object.entries(TOOLBOX).forEach(([routine, { outputs }], i) => {
    // One step of a reverse-communication run asks for values.
    if (EQUIVALENTS.reverse.includes(routine)) return expect(JSON.parse(printed[i])[0]).toBe(11);
    const expected = call(routine, inputsFor(routine));
    expect(printed[i], routine).toBe(JSON.stringify(outputs.map((name) => expected[name])));
  });
});

test.skipIf(!toolchain("gfortran"))("a build that lacks a routine or a header gets advice", () => {
  const { command } = project({ "a.f90": "call c05ayf(a)\nend", "b.c": "#include <nags.h>" });
  expect(command("compile", "gfortran", "a.f90").stderr).toMatch(
    /c05ayf is a NAG routine that this package lacks.*C05.*gsl_root/,
  );
  expect(command("compile", "cc", "b.c").stderr).toMatch(
    /nags\.h is the header of NAG's chapter S/,
  );
});
