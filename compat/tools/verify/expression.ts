// Expressions as people write them: JavaScript with the members of Math in scope, in any letter case
// and with Fortran's numbers, powers and intrinsics. They are run as code.
import { byPosition, isName } from "./argument-lists.js";
import { builtInFor } from "./built-ins.js";
import type { Plain } from "./callbacks.js";
import { withDecimalPoints } from "./decimal-commas.js";
import { inJavaScript } from "./kinds.js";
import { EMPTY_SCOPE, PLACEHOLDER, type Scope } from "./scope.js";

const TOKEN =
  /\s+|"[^"]*"|'[^']*'|\/\/.*|\/\*[^]*?\*\/|0[xob][\da-f]+|(?:\d+(?:_\d+)*\.?\d*|\.\d+)(?:_\d+)*(?:[de][-+]?\d+)?(?:_\w+)?|[a-z_$][\w$]*|\*\*|\/=|=>|[^]/gi;

const isNumber = (token = ""): boolean => /^\.?\d/.test(token);
const endsOperand = (token = ""): boolean =>
  isNumber(token) || isName(token) || token === ")" || token === "]";

/** Takes up what word processors and spreadsheets do to a text: other minus signs, other spaces. */
export function tidy(text: string): string {
  return text
    .replace(/[\u2212\u2013]/g, "-")
    .replace(/[\u00a0\u202f]/g, " ")
    .replace(/[\u200b\ufeff]/g, "")
    .trim();
}

/** The index after a name, a number or a bracket, with the calls, elements and members that follow it. */
function endOfOperand(tokens: readonly string[], start: number): number {
  let at = start;
  for (let depth = 0; at < tokens.length;) {
    const token = tokens[at++];
    if (token === "(" || token === "[") depth++;
    if (token === ")" || token === "]") depth--;
    if (depth === 0 && token !== "." && !["(", "[", "."].includes(tokens[at])) break;
  }
  return at;
}

/** JavaScript refuses -x**2. Fortran takes the power first. */
function bracketPowers(tokens: string[]): void {
  for (let at = tokens.length - 1; at >= 0; at--) {
    if (!/^[-+]$/.test(tokens[at]) || endsOperand(tokens[at - 1])) continue;
    const first = endOfOperand(tokens, at + 1);
    let end = first;
    while (tokens[end] === "**") {
      end = endOfOperand(tokens, end + (/^[-+]$/.test(tokens[end + 1]) ? 2 : 1));
    }
    if (end > first) tokens.splice(at + 1, end - at - 1, "(", ...tokens.slice(at + 1, end), ")");
  }
}

function translate(expression: string, scope: Scope): string {
  const text = withDecimalPoints(tidy(expression), scope).replace(
    /\bx\((\d+)\)/gi,
    (_, index: string) => `x[${Number(index) - 1}]`,
  );
  const tokens = byPosition(
    (text.match(TOKEN) ?? []).map((token) =>
      isNumber(token) && !/^0[xob]/i.test(token) ? inJavaScript(token) : token,
    ),
    scope,
  );
  if (tokens.includes("^")) {
    throw new Error(`"^" is not a power here. Write x**2 or pow(x, 2) in "${text}"`);
  }
  if (!tokens.includes("**")) return tokens.join("");
  const packed = tokens.filter((token) => token.trim() !== "");
  bracketPowers(packed);
  return packed
    .map((token, i) =>
      (isName(token) && endsOperand(packed[i - 1])) ||
      (isName(packed[i - 1]) && endsOperand(token)) ||
      (/^[-+]$/.test(token) && token === packed[i - 1])
        ? ` ${token}`
        : token,
    )
    .join("");
}

const namesIn = (body: string): string[] => [...new Set(body.match(/(?<![\w$.])[a-z_$][\w$]*/gi))];

function functionOf(names: readonly string[], source: string): (...values: unknown[]) => Plain {
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running the user's integrand is the purpose
    return new Function(...names, source) as (...values: unknown[]) => Plain;
  } catch (cause) {
    throw new Error(
      cause instanceof EvalError
        ? "expressions cannot be run, as Node forbids code generation from strings"
        : "it is not a number or a complete expression",
      { cause },
    );
  }
}

/** Turns an expression into a function of the given parameters. */
export function compile(
  expression: string,
  parameters: readonly string[] = [],
  scope = EMPTY_SCOPE,
): Plain {
  const body = translate(expression, scope);
  const locals: string[] = [];
  const outer = new Map<string, unknown>();
  // Other spellings are declared, not replaced, so that the expression's own variables hide them.
  for (const name of namesIn(body).filter((other) => !parameters.includes(other))) {
    const isVariable = parameters.includes(name.toLowerCase());
    const found = scope.find(name, true) ?? (isVariable ? undefined : scope.find(name, false));
    const builtIn = builtInFor(name);
    if (found) outer.set(name, found.value);
    else if (isVariable) locals.push(`const ${name} = ${name.toLowerCase()};`);
    else if (builtIn) outer.set(name, builtIn.value);
  }
  const source = `return (${parameters.join()}) => { ${locals.join("")} return (${body}\n); };`;
  return functionOf([...outer.keys()], source)(...outer.values());
}

/** The value of an expression that has no variable. */
export function evaluate(expression: string, scope: Scope): unknown {
  const compute = compile(expression, [], scope);
  return namesIn(expression).some((name) => scope.defers(name)) ? PLACEHOLDER : compute();
}
