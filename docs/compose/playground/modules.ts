// The entry points that an example may import, and advice on a name that it has got wrong.
import * as audit from "../../../compat/tools/audit/index.js";
import * as c from "../../../compat/c/index.js";
import * as fortran from "../../../compat/fortran/index.js";
import * as intrinsics from "../../../compat/intrinsics/index.js";
import { nearestName, suggestion } from "../../../compat/shared/arguments/nearest.js";
import { EQUIVALENTS } from "../../../compat/shared/families/names.js";
import * as toolbox from "../../../compat/toolbox/index.js";

const MODULES = new Map<string, object>([
  ["quadrature-d01", fortran],
  ["quadrature-d01/c", c],
  ["quadrature-d01/toolbox", toolbox],
  ["quadrature-d01/intrinsics", intrinsics],
  ["quadrature-d01/audit", audit],
]);

const PATHS = [...MODULES.keys()];

/** Almost any short variable is near some short export, so shorter names are not taken for misspellings. */
const LEAST_LETTERS = 5;

const exportsOf = (path: string): string[] => Object.keys(MODULES.get(path) ?? {});
const homeOf = (name: string, paths = PATHS): string | undefined =>
  paths.find((path) => exportsOf(path).includes(name));

/** Of equally near names, that of the earliest path wins. */
function nearestExport(name: string, paths: string[], leastLetters = 0): string[] {
  const known = paths.flatMap(exportsOf).filter(({ length }) => length >= leastLetters);
  const nearest = nearestName(name, known);
  return nearest ? [`The nearest export is ${nearest}, in "${homeOf(nearest, paths)}".`] : [];
}

function adviceOnMissing(name: string, path: string): string[] {
  if (name === "default") return ["Put the names that you import in braces."];
  const home = homeOf(name);
  if (!home) return nearestExport(name, [path, ...PATHS]);
  const family = Object.values(EQUIVALENTS).find((routines) => routines.includes(name)) ?? [];
  const equivalents = exportsOf(path).filter((other) => family.includes(other));
  const equivalent = nearestName(name, equivalents) ?? equivalents.at(0);
  return [`Import it from "${home}"${equivalent ? `, or use ${equivalent}` : ""}.`];
}

/** Sentences on a name that an example uses, but neither declares nor imports. */
export function adviceOnUndefined(name: string): string[] {
  const inMath = Object.getOwnPropertyNames(Math).find(
    (member) => member.toLowerCase() === name.toLowerCase(),
  );
  // An undeclared `e` is as likely to be a variable as Euler's number.
  if (inMath && inMath !== "E") return [`Write Math.${inMath}.`];
  const home = homeOf(name);
  if (home) return [`Import it from "${home}".`];
  return name.length < LEAST_LETTERS ? [] : nearestExport(name, PATHS, LEAST_LETTERS);
}

/** A compiled example reads an imported name where it uses it. If there is no such export, that throws. */
export function require(path: string): object {
  const module = MODULES.get(path);
  if (!module) {
    throw new Error(
      [
        `"${path}" cannot be imported here, but only ${PATHS.join(", ")}.`,
        ...suggestion(path, PATHS),
      ].join(" "),
    );
  }
  return new Proxy(module, {
    get(_, name): unknown {
      // Without this mark, `import * as` would copy the exports into a plain object.
      if (name === "__esModule") return true;
      // `await import()` asks for `then`.
      if (typeof name === "symbol" || name === "then" || name in module) {
        return Reflect.get(module, name);
      }
      throw new ReferenceError(
        [`"${path}" has no export ${name}.`, ...adviceOnMissing(name, path)].join(" "),
      );
    },
  });
}
