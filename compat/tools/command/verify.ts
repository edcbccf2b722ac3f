import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Misuse, Refusal } from "../common/refusal.js";
import { showExamples } from "../verify/examples.js";
import { verifyFiles } from "../verify/report.js";
import type { Names } from "../verify/scope.js";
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

interface VerifyOptions {
  readonly json: boolean;
  readonly strict: boolean;
  readonly examples: boolean;
  readonly junit: string | undefined;
  readonly module: readonly string[];
  readonly ignore: readonly string[];
  readonly operands: readonly string[];
}

/** Returns the exit status. */
export async function verifyCommand(options: VerifyOptions): Promise<number> {
  const { junit, operands } = options;
  if (options.examples) {
    if (operands.length > 0) throw new Misuse("--examples takes no file.");
    return showExamples();
  }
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
  for (const file of options.module) {
    Object.assign(names, await exportsOf(pathOf(file)));
  }
  return verifyFiles(operands.map(pathOf), {
    names,
    ignore: options.ignore.flatMap((list) => list.split(",")),
    asJson: options.json || (isOwnScript && json === "true"),
    isStrict: options.strict,
    junit: junit && pathOf(junit),
  });
}
