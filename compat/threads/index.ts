/**
 * Worker threads for `d01gdf`, in Node.
 *
 * @packageDocumentation
 * @module quadrature-d01/threads
 */
export type { Vecfun, Vecreg } from "../shared/callbacks/lattice.js";
export { threaded, type ThreadOptions, type ThreadPool } from "./threaded.js";
