// The tree of an expression in Fortran, C or MATLAB, as it is written.

export type Expression =
  /** @param name - The macro that stands for it. */
  | { readonly kind: "number"; readonly text: string; readonly name?: string | undefined }
  /** A text has its quotes. */
  | { readonly kind: "text" | "name"; readonly text: string }
  /** Fortran's parentheses are the operator "(", since they turn a variable into a value. */
  | { readonly kind: "unary"; readonly operator: string; readonly operand: Expression }
  | { readonly kind: "cast"; readonly operand: Expression }
  | {
      readonly kind: "binary";
      readonly operator: string;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: "choice"; readonly parts: readonly Expression[] }
  /** Several items in Fortran's parentheses: a complex constant, or an implied DO. */
  | { readonly kind: "tuple"; readonly parts: readonly Expression[] }
  /** Parentheses after a name, which hold arguments or subscripts. C's brackets are an index. */
  | { readonly kind: "apply"; readonly target: Expression; readonly list: readonly Expression[] }
  | { readonly kind: "index"; readonly target: Expression; readonly list: readonly Expression[] }
  | { readonly kind: "member"; readonly target: Expression; readonly text: string }
  | { readonly kind: "keyword"; readonly text: string; readonly value: Expression }
  /** The parts between the colons. */
  | { readonly kind: "range"; readonly parts: readonly (Expression | undefined)[] }
  | { readonly kind: "matrix"; readonly rows: readonly (readonly Expression[])[] }
  | { readonly kind: "lambda"; readonly formals: readonly string[]; readonly body: Expression }
  /** What could not be read. */
  | { readonly kind: "unknown"; readonly text: string };

export type Of<Kind extends Expression["kind"]> = Expression & { kind: Kind };

function partsOf(expression: Expression): readonly (Expression | undefined)[] {
  if ("operand" in expression) return [expression.operand];
  if ("left" in expression) return [expression.left, expression.right];
  if ("parts" in expression) return expression.parts;
  if ("list" in expression) return [expression.target, ...expression.list];
  if ("target" in expression) return [expression.target];
  if ("value" in expression) return [expression.value];
  if ("rows" in expression) return expression.rows.flat();
  return "body" in expression ? [expression.body] : [];
}

/** The expression, and all that stand in it. */
const nodesOf = (expression: Expression): Expression[] => [
  expression,
  ...partsOf(expression).flatMap((each) => (each ? nodesOf(each) : [])),
];

export const namesIn = (expression: Expression): string[] =>
  nodesOf(expression).flatMap((node) => (node.kind === "name" ? node.text : []));
