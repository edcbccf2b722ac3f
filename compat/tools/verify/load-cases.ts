import { fileURLToPath } from "node:url";
import { mistake } from "../../shared/arguments/checks.js";
import { casesInAll, type PlacedCase } from "./case-files.js";
import { describeFailure, runCase } from "./runner.js";

/**
 * How {@link loadCases} reads its files.
 *
 * @public
 */
export interface LoadOptions {
  /** Its members can be named in any expression of a file, as in `planck(x, T)`. A whole module will do. */
  readonly scope?: object;
  /** Columns or fields that are no part of a case, such as `"author"`. */
  readonly ignore?: readonly string[];
}

/**
 * One output of a call, held against what its case expects.
 *
 * @public
 */
export interface Check {
  /** Such as `"result"` or `"vk[2]"`. It is `"call"` if the call threw, and `"line"` for a line that may be a comment. */
  readonly output: string;
  /** The expectation in words, such as `"2 ± 1e-9"`. */
  readonly expected: string;
  /** The output's value, or the message of what was thrown. */
  readonly got: unknown;
  /** Whether the output meets the expectation. */
  readonly passed: boolean;
}

/**
 * What came of running a case.
 *
 * @public
 */
export interface CaseOutcome {
  /** Whether every check has passed. */
  readonly passed: boolean;
  /** One for each expectation, and one for a code that is not 0 and that the case does not mention. */
  readonly checks: readonly Check[];
}

/**
 * One call, with the outputs that are expected of it.
 *
 * @public
 */
export interface ReferenceCase {
  /** Unique in its list, such as `"d01ajf (runs.csv, line 2)"`. It begins with the case's `id`, if it has one. */
  readonly name: string;
  /** The file, as it was given. For a URL, it is the path. */
  readonly file: string;
  /** The line in that file, counted from 1. */
  readonly line: number;
  /** Makes the call. It prints nothing, and does not throw. */
  readonly run: () => CaseOutcome;
  /**
   * Makes the call, and throws an `Error` that names the line and each output that is amiss, with the call's own
   * message. If the call threw, that is its `cause`. It needs no `this`.
   */
  readonly assert: () => void;
}

/** So many faults of the files are named at once. */
const MOST_NAMED = 20;

function published(found: PlacedCase): ReferenceCase {
  const { name, file, line } = found;
  const run = (): CaseOutcome => {
    const { problems, checks } = runCase(found, { isStrict: true });
    return { passed: problems.length === 0, checks };
  };
  const assert = (): void => {
    const result = runCase(found, { isStrict: true });
    if (result.problems.length > 0) {
      const message = [name, ...describeFailure(result)].join("\n  ");
      throw new Error(message, "cause" in result ? { cause: result.cause } : {});
    }
  };
  return { name, file, line, run, assert };
}

const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((element) => typeof element === "string");

/** A URL is known by its `href`, as a test runner may have a class of its own for it. */
function pathOf(file: unknown): string | undefined {
  const { href = file } = Object(file) as { href?: unknown };
  if (typeof href === "string" && /^file:\//i.test(href)) return fileURLToPath(href);
  return typeof file === "string" ? file : undefined;
}

/**
 * Reads files of reference values, and returns their cases without running them. The files are those of the
 * command `verify`: CSV, JSON Lines or a JSON array. A call that ends with a code which is not 0 fails,
 * unless its case expects that code. So does a line that may be a case or a comment.
 *
 * **The expressions in a file are run as code, with your rights. Load only files that you trust.** Those
 * that give a number, such as `2*PI`, are computed as the file is read, unless they use a function or an object of the scope.
 *
 * @param files - Their paths, relative to the working folder, or their `file:` URLs, as objects or as text.
 * @param options - The names that expressions can use, and the columns to leave out.
 * @returns The cases, in order. It throws if a file cannot be read or is malformed, and names the line.
 * @example
 * ```js
 * import { test } from "node:test";
 * import { loadCases } from "quadrature-d01/verify";
 * import * as model from "./model.js";
 *
 * for (const c of loadCases(["runs.csv"], { scope: model, ignore: ["author"] })) test(c.name, c.assert);
 * ```
 * @public
 */
export function loadCases(
  files: readonly (string | { readonly href: string })[],
  options: LoadOptions = {},
): ReferenceCase[] {
  const { scope = {}, ignore = [] } = Object(options) as LoadOptions;
  const refuse = (name: string, wanted: string, value: unknown): TypeError =>
    new TypeError(mistake("loadCases", name, wanted, value));
  const paths = Array.isArray(files) ? files.map(pathOf) : [];
  if (!isTexts(paths) || paths.length === 0) {
    throw refuse("files", "an array of one or more paths or file URLs", files);
  }
  if (!isTexts(ignore)) throw refuse("ignore", "an array of names", ignore);
  if (Object(scope) !== scope) throw refuse("scope", "an object", scope);

  const cases: ReferenceCase[] = [];
  const faults: string[] = [];
  for (const item of casesInAll(paths, { names: { ...scope }, ignore })) {
    if ("run" in item) cases.push(published(item));
    else faults.push(item.message);
  }
  if (faults.length === 0) return cases;
  const rest =
    faults.length > MOST_NAMED ? [`${faults.length - MOST_NAMED} more lines are malformed.`] : [];
  throw new Error([...faults.slice(0, MOST_NAMED), ...rest].join("\n"));
}
