// The keys by which the library knows an object of its own making, when a caller hands it back.

/** On a Gauss selector such as d01baw, its rule. */
export const KEY = /* @__PURE__ */ Symbol("key");

/** On the two stand-in callbacks of a thread pool, the pool. */
export const POOL = /* @__PURE__ */ Symbol("thread pool");

/** On a `Nag_QuadProgress`, the sub-intervals of its last call. */
export const NOTES = /* @__PURE__ */ Symbol("sub-intervals");

/** On a function of a compiled program, a loop that crosses over once for a whole batch. */
export const OWN_LOOP = /* @__PURE__ */ Symbol("own loop");
