// Integrals may be nested until the engine's stack is full. The error then says so.

/** Through fewer integrations than this, an overflow is the integrand's own, and passes unchanged. */
const DEEP = 50;

/**
 * So is one that leaves the innermost integration with room for more calls than this, which is about a fifth of
 * Node's stack. Less cannot be asked, as V8 needs 40 kB of stack to compile the code that handles the overflow.
 */
const ROOMY = 2500;

/** How many integrations each exception has left. It is NaN unless they filled the stack. */
const depths = /* @__PURE__ */ new WeakMap<Error, number>();

/** Whether the stack is nearly full, and this is what the engine then throws. Engines differ in that. */
function isOverflowHere(thrown: Error): boolean {
  const descend = (calls: number): number => (calls > 0 ? descend(calls - 1) + 1 : 0);
  try {
    descend(ROOMY);
    return false;
  } catch (overflow) {
    return (overflow as Error).message === thrown.message;
  }
}

class TooDeep extends RangeError {
  constructor(depth: number, cause: unknown) {
    super(
      `Integrals are nested about ${depth} deep, which is the limit of the JavaScript stack. Nest fewer, or give Node a larger --stack-size.`,
      { cause },
    );
  }
}

/** What is to be thrown on, for an exception that is leaving an integration. */
export function leavingIntegration(thrown: unknown): unknown {
  if (!(thrown instanceof Error)) return thrown;
  const depth = (depths.get(thrown) ?? (isOverflowHere(thrown) ? 0 : NaN)) + 1;
  const original = thrown instanceof TooDeep ? thrown.cause : thrown;
  const next = depth >= DEEP ? new TooDeep(depth, original) : thrown;
  depths.set(next, depth);
  return next;
}
