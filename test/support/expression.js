const MATH_NAMES = Object.getOwnPropertyNames(Math).join(", ");

/** Turns an expression, with the members of `Math` in scope, into a function. It is run as code. */
export function compile(expression, ...parameters) {
  return new Function(
    `const { ${MATH_NAMES} } = Math; return (${parameters}) => (${expression});`,
  )();
}
