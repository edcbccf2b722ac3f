// The one object through which a tool watches every copy of the library in a thread.

export interface SharedWatch {
  /** compat/shared/problems/watch.ts says what a watcher is shown. */
  watcher: object | undefined;
  /** While an audit evaluates an integrand, nothing is printed. */
  isMuted?: boolean;
}

/**
 * The commands put their watch under this global symbol, and every copy of the library that is loaded
 * later takes it for its own. The number changes with any change to what a watcher is shown.
 */
export const SHARED_WATCH = "quadrature.watch.2";

export const sharedWatch: SharedWatch = /* @__PURE__ */ (() =>
  (globalThis as Partial<Record<symbol, SharedWatch>>)[Symbol.for(SHARED_WATCH)] ?? {
    watcher: undefined,
  })();
