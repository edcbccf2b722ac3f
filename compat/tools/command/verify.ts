import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Misuse, Refusal } from "../common/refusal.js";
import { showExamples } from "../verify/examples.js";
import { verifyFiles } from "../verify/report.js";
import type { Names } from "../verify/scope.js";
import { readOptions } from "./options.js";
import { isTypeScript, loaderOfTypeScript } from "./programs.js";

/** The members of a default export count too: that is all that Node may show of a CommonJS file. */
async function exportsOf(path: string): Promise<Names> {
  if (!existsSync(path)) throw new Refusal(`there is no module ${path}.`);
  const loader = isTypeScript(path) ? loaderOfTypeScript(resolve(path)) : undefined;
  try {
    if (loader) await import(loader);
    const { default: whole, ...named } = (await import(pathToFileURL(path).href)) as Names;
    return {
      ...(typeof whole === "function" ? { [whole.name]: whole } : (whole as object)),
      ...named,
    };
  } catch (thrown) {
    throw new Refusal(`cannot load ${path}: ${String(thrown)}`);
  }
}

/** Returns the exit status. */
export async function verifyCommand(words: readonly string[]): Promise<number> {
  const { flags, values, lists, operands } = readOptions(
    words,
    ["--json", "--examples", "--strict"],
    ["--junit", "--module", "--ignore"],
    "anywhere",
  );
  if (flags.has("--examples")) {
    if (operands.length > 0) throw new Misuse("--examples takes no file.");
    return showExamples();
  }
  const empty = [...lists].find(([, list]) => list.includes(""));
  if (empty) throw new Misuse(`${empty[0]} needs a value.`);
  // `npm run verify` in a clone runs in its top folder, and keeps a --json that came without "--".
  const {
    npm_lifecycle_event: script,
    npm_package_name: owner,
    npm_config_json: json,
    INIT_CWD = ".",
  } = process.env;
  const isOwnScript = script === "verify" && owner === "quadrature-d01";
  const pathOf = (file: string): string =>
    isOwnScript ? relative(".", resolve(INIT_CWD, file)) : file;
  const names = {};
  for (const file of lists.get("--module") ?? []) {
    Object.assign(names, await exportsOf(pathOf(file)));
  }
  const junit = values.get("--junit");
  return verifyFiles(operands.map(pathOf), {
    names,
    ignore: (lists.get("--ignore") ?? []).flatMap((list) => list.split(",")),
    asJson: flags.has("--json") || (isOwnScript && json === "true"),
    isStrict: flags.has("--strict"),
    junit: junit && pathOf(junit),
  });
}
