// Pieces of TypeScript, which know how tightly they bind.

export const PRECEDENCE: Readonly<Record<string, number>> = {
  ...{
    "||": 2,
    "&&": 3,
    "|": 4,
    "^": 5,
    "&": 6,
    "===": 7,
    "!==": 7,
    "<": 8,
    "<=": 8,
    ">": 8,
    ">=": 8,
  },
  ...{ "<<": 9, ">>": 9, "+": 10, "-": 10, "*": 11, "/": 11, "%": 11, "**": 13 },
};
export const [LOOSEST, UNARY, TIGHTEST] = [1, 12, 14];

export interface Code {
  readonly text: string;
  readonly level: number;
  /** For a sum that ends in a whole number: the rest of it, and that number. */
  readonly sum?: readonly [rest: Code | undefined, constant: number] | undefined;
}

export const atom = (text: string): Code => ({ text, level: TIGHTEST });

export const within = ({ text, level }: Code, least: number): string =>
  level < least ? `(${text})` : text;

export const called = (name: string, ...list: readonly Code[]): Code =>
  atom(`${name}(${list.map(({ text }) => text).join(", ")})`);

export const memberOf = (object: Code, name: string): Code =>
  atom(`${within(object, TIGHTEST)}.${name}`);

export const elementOf = (array: Code, index: Code): Code =>
  atom(`${within(array, TIGHTEST)}[${index.text}]`);

export const whole = (value: number): Code => ({
  text: String(value),
  level: value < 0 ? UNARY : TIGHTEST,
  sum: [undefined, value],
});

/** With an exponent if the source has one, and that is shorter. */
export function decimal(value: number, written: string): Code {
  const power = /[edq][-+]?0*[1-9]/i.test(written) ? value.toExponential().replace("+", "") : "";
  return atom(power !== "" && power.length < String(value).length ? power : String(value));
}

export const constantOf = ({ sum }: Code): number => (sum && !sum[0] ? sum[1] : NaN);

export const loose = (text: string): Code => ({ text, level: LOOSEST });

/** JavaScript refuses -x ** 2. */
export const prefixed = (operator: string, operand: Code): Code =>
  operator === "-" && constantOf(operand) > 0
    ? whole(-constantOf(operand))
    : { text: operator + within(operand, TIGHTEST), level: UNARY };

export const chosen = (test: Code, ifTrue: Code, ifFalse: Code): Code =>
  loose(`${within(test, LOOSEST + 1)} ? ${ifTrue.text} : ${ifFalse.text}`);

export function joined(left: Code, operator: string, right: Code): Code {
  const level = PRECEDENCE[operator];
  const isPower = operator === "**";
  const text = `${within(left, isPower ? level + 1 : level)} ${operator} ${within(right, isPower ? UNARY : level + 1)}`;
  const step = { "+": 1, "-": -1 }[operator] ?? NaN;
  const [rest, constant] = left.sum ?? [left, 0];
  const sum = constant + step * constantOf(right);
  return { text, level, sum: Number.isInteger(sum) ? [rest, sum] : undefined };
}

/** The sum of some terms, with its whole numbers gathered at the end. */
export function added(...terms: (Code | number)[]): Code {
  const parts = terms.map((term) =>
    typeof term === "number" ? ([undefined, term] as const) : (term.sum ?? ([term, 0] as const)),
  );
  const constant = parts.reduce((total, [, number]) => total + number, 0);
  const rests = parts.flatMap(([rest]) => rest ?? []);
  if (rests.length === 0) return whole(constant);
  const plus = PRECEDENCE["+"];
  const rest =
    rests.length === 1
      ? rests[0]
      : { text: rests.map((term) => within(term, plus)).join(" + "), level: plus };
  return constant === 0 ? rest : joined(rest, constant < 0 ? "-" : "+", whole(Math.abs(constant)));
}

export function subtracted(one: Code, other: Code): Code {
  const constant = constantOf(other);
  return Number.isNaN(constant) ? joined(one, "-", other) : added(one, -constant);
}

export function multiplied(one: Code, other: Code): Code {
  const [x, y] = [constantOf(one), constantOf(other)];
  if (x === 0 || y === 0 || !Number.isNaN(x * y)) return whole(x * y || 0);
  return x === 1 ? other : y === 1 ? one : joined(one, "*", other);
}

/** JavaScript's reserved words, and the names that a port imports or uses. */
const TAKEN = new Set(
  "arguments await break case catch class const continue debugger default delete do else enum eval export extends false finally for function if implements import in instanceof interface let new null package private protected public return static super switch this throw true try typeof undefined var void while with yield console ref refAt Array Boolean Error Float64Array Infinity Int32Array Math NaN Number".split(
    " ",
  ),
);

export const identifier = (name: string): string =>
  TAKEN.has(name) ? `${name}_` : name.replaceAll("::", "_");
