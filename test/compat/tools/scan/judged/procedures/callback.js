// The procedure that is passed to a D01 routine, in the scalar form or the vector one.
import { digest, furnish, scalarDigest } from "./bodies.js";
import { comment } from "./comments.js";
import { Flow } from "./control.js";
import { newHelper, outstandingCalls } from "./helpers.js";
import { libraryTerms } from "./library.js";
import { variableOf } from "./scope.js";

function scalarForm(scope, name) {
  const { chance } = scope;
  const prefix = chance.is(0.6) ? `${scope.spelling("double")} ` : "";
  scope.source = variableOf("x", "double", { isReadOnly: true });
  scope.declare(scope.source);
  if (!prefix) scope.declare({ name, type: "double" });
  return {
    kind: "function",
    head: `${prefix}function ${name}(x)`,
    result: name,
    around: (lines) => lines,
    leave: () => [`${name} = ${scalarDigest(scope.variables)}`, "return"],
  };
}

function vectorForm(scope, name) {
  const { chance } = scope;
  const [count, index] = [scope.hidden("integer").name, scope.hidden("integer").name];
  const extent = chance.of([count, count, "*"]);
  for (const each of ["x", "fv"]) {
    scope.declare({ name: each, type: "double" }, { shape: [extent] });
  }
  scope.source = scope.hidden("double");
  const all = extent === count && chance.is(0.5) ? "" : `(1:${count})`;
  return {
    kind: "subroutine",
    head: `subroutine ${name}(x, fv, ${count})`,
    result: `fv(${index})`,
    around: (lines) => [
      `do ${index} = 1, ${count}`,
      `${scope.source.name} = x(${index})`,
      ...lines,
      "end do",
      ...chance.some([`fv${all} = fv${all} - x${all}/3`], 0.5),
    ],
  };
}

/** @param defineShared - Writes the statements that give shared variables their values, once there is a source. */
export function writeCallback(scope, { name, isVector, library, mayContain, defineShared }) {
  const { chance, program } = scope;
  const form = (isVector ? vectorForm : scalarForm)(scope, name);
  scope.variables.push(scope.source);
  defineShared();
  furnish(scope, 1, { mayShadow: false });
  if (mayContain) {
    const helper = newHelper(program, `inner${program.seed}`, { host: scope });
    scope.contained.push(...helper.lines);
    scope.procedures.push(helper);
  }
  const flow = new Flow(scope, chance.integer(1, program.isSimple ? 4 : 2), form.leave);
  const body = [...flow.statements(chance.integer(2, 3)), ...outstandingCalls(scope)];
  const { terms, slack } = library ? libraryTerms(scope, library) : { terms: [], slack: 0 };
  const { lines, value } = digest(scope, scope.variables);
  body.push(...lines, `${form.result} = ${[value, ...terms].join(" + ")}`);
  return {
    // Each addition of a term that differs, and the last step of the vector form, may also round the other way.
    tolerance: library ? slack + (terms.length + 1) * 2 ** -52 * value.bound : 0,
    lines: [
      ...(chance.is(0.2) ? [comment(chance)] : []),
      form.head,
      ...scope.lines(form.around([...scope.entry, ...body])),
      `end ${form.kind}`,
    ],
  };
}
