// Turns an example's source into a program, and runs it.
import { parse, type Position } from "acorn";
import { transform } from "sucrase";
import { require } from "./modules.js";
import { EXAMPLE_URL } from "./printing.js";

type Program = (load: typeof require, exports: object) => Promise<void>;

const SIGN_BEFORE_POWER =
  "A power with a sign before it needs brackets. Write -(x ** 2) in place of -x ** 2.";

/** Sucrase lets some syntax errors through, and the engine does not say where they are. Acorn does. */
function located(error: Error, script: string): Error {
  try {
    parse(script, { ecmaVersion: "latest" });
    return error;
  } catch (found) {
    const { pos, loc } = found as { pos: number; loc: Position };
    const message = script.startsWith("**", pos) ? SIGN_BEFORE_POWER : error.message;
    return Object.assign(new SyntaxError(message), { loc });
  }
}

/** It keeps the numbers of the lines. */
function compiled(source: string): Program {
  const { code } = transform(source, {
    transforms: ["typescript", "imports"],
    disableESTransforms: true,
  });
  const script = `async (require, exports) => {${code}\n}\n//# sourceURL=${EXAMPLE_URL}`;
  try {
    // Running the reader's own code is the purpose.
    return (0, eval)(script) as Program;
  } catch (error) {
    throw located(error as Error, script);
  }
}

/** Runs an example. Whatever is wrong with it, its syntax included, rejects the promise. */
export const runExample = async (source: string): Promise<void> => compiled(source)(require, {});
