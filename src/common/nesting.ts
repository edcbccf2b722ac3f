// Integrals may be nested until the engine's stack is full. The error then says so.

/** Through fewer integrations than this, an overflow is the integrand's own, and passes unchanged. */
const DEEP = 50;

/** How many integrations each exception has left. */
const depths = /* @__PURE__ */ new WeakMap<Error, number>();

/** Engines differ in what they throw, so this one is asked. */
function overflow(): Error {
  const descend = (): number => descend() + 1;
  try {
    return new Error(String(descend()));
  } catch (thrown) {
    return thrown as Error;
  }
}

class TooDeep extends RangeError {
  constructor(depth: number) {
    super(
      `Integrals are nested about ${depth} deep, which is the limit of the JavaScript stack. Nest fewer, or give Node a larger --stack-size.`,
    );
  }
}

/** What is to be thrown on, for an exception that is leaving an integration. */
export function leavingIntegration(thrown: unknown): unknown {
  if (!(thrown instanceof Error)) return thrown;
  const depth = (depths.get(thrown) ?? 0) + 1;
  const isTooDeep =
    thrown instanceof TooDeep || (depth === DEEP && thrown.message === overflow().message);
  const next = isTooDeep ? new TooDeep(depth) : thrown;
  depths.set(next, depth);
  return next;
}
