// The one object through which a tool watches every copy of the library in a thread.

export interface SharedWatch {
  /** compat/shared/problems/watch.ts says what a watcher is shown. */
  watcher: object | undefined;
  /** While an audit evaluates an integrand, nothing is printed. */
  isMuted?: boolean;
}

/**
 * The commands put their watch under this global symbol, and every copy of the library that is loaded
 * later takes it for its own. The number changes with any change to what a watcher is shown,
 * and compat/tools/watching/earlier-watch.ts then has to serve the copies that know the last one.
 */
export const SHARED_WATCH = "quadrature.watch.3";

/** The symbols of earlier releases' commands, newest first. */
export const EARLIER_WATCHES = ["quadrature.watch.2", "quadrature.watch.1"] as const;

function refuseToGoUnseen(): never {
  throw new Error(
    "A quadrature-d01 command of an earlier release is watching this program, and cannot see its calls. Upgrade the command.",
  );
}

function findWatch(): SharedWatch {
  const globals = globalThis as Partial<Record<symbol, SharedWatch>>;
  const isUnseen = EARLIER_WATCHES.some((name) => Symbol.for(name) in globals);
  const refusing = {
    begin: refuseToGoUnseen,
    reverseStep: refuseToGoUnseen,
    noteFailure: () => undefined,
  };
  return globals[Symbol.for(SHARED_WATCH)] ?? { watcher: isUnseen ? refusing : undefined };
}

export const sharedWatch: SharedWatch = /* @__PURE__ */ findWatch();
