/**
 * Worker threads for costly integrands, in Node.
 *
 * @packageDocumentation
 * @module quadrature-d01/threads
 */
export type { Vecfun, Vecreg } from "../shared/callbacks/lattice.js";
export { threaded, type ThreadOptions, type ThreadPool, type VectorPool } from "./threaded.js";
