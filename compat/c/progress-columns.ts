// The four arrays of a Nag_QuadProgress. Making them takes longer than a short integration, and most
// programs never look at them. So a call only notes their numbers, and each is made when first read.
import type { Partition } from "../../src/adaptive/partition.js";
import { NOTES } from "../shared/arguments/marks.js";
import { packPartition, REALS_EACH } from "../shared/workspaces/workspace.js";
import type { Nag_QuadProgress } from "./progress.js";

/** In the order of {@link packPartition}. */
const COLUMNS = ["sub_int_beg_pts", "sub_int_end_pts", "sub_int_error", "sub_int_result"] as const;

class Notes {
  count = 0;
  packed = new Float64Array(0);
  /** The arrays that have been read or assigned since the last call. */
  arrays: (Float64Array | undefined)[] | undefined = undefined;

  constructor(readonly owner: object) {}

  column(index: number): Float64Array {
    const { count, packed } = this;
    return ((this.arrays ??= [])[index] ??= packed.slice(index * count, (index + 1) * count));
  }
}

interface Noted {
  readonly [NOTES]: Notes;
}

const ACCESSORS = /* @__PURE__ */ COLUMNS.map((_, index): PropertyDescriptor & ThisType<Noted> => ({
  enumerable: true,
  get() {
    return this[NOTES].column(index);
  },
  set(array: Float64Array) {
    (this[NOTES].arrays ??= [])[index] = array;
  },
  configurable: true,
}));

export function withColumns(
  counts: Pick<Nag_QuadProgress, "num_subint" | "fun_count">,
): Nag_QuadProgress {
  Object.defineProperty(counts, NOTES, { value: new Notes(counts) });
  for (let i = 0; i < COLUMNS.length; i++) Object.defineProperty(counts, COLUMNS[i], ACCESSORS[i]);
  return counts as Nag_QuadProgress;
}

export function writeProgress(
  qp: Nag_QuadProgress,
  partition: Partition,
  evaluations: number,
): void {
  const own = (qp as Partial<Noted>)[NOTES];
  const notes = own?.owner === qp ? own : new Notes(qp);

  qp.num_subint = notes.count = partition.count;
  qp.fun_count = evaluations;
  notes.arrays = undefined;
  if (notes.packed.length < REALS_EACH * partition.count) {
    notes.packed = new Float64Array(2 * REALS_EACH * partition.count);
  }
  packPartition(partition, notes.packed);
  // An object of the caller's own making gets its arrays at once.
  if (notes !== own) COLUMNS.forEach((name, index) => (qp[name] = notes.column(index)));
}
