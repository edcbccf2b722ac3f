import { pointOf } from "../common/point-sampler.js";
import { Pool } from "../common/pool.js";
import { Abort, OVERFLOW } from "../common/result.js";
import { createKernel, type Kernel } from "./kernel.js";
import {
  BATCH_SIZE,
  CHUNK_SIZE,
  type ChunkSource,
  chunksPerShift,
  type Lattice,
  type LatticeIntegrand,
  MAX_LATTICE_DIMENSIONS,
  WEIGHT_UNIT,
} from "./lattice.js";
import { multiplyMod } from "./modular.js";
import { randomShift } from "./shifts.js";

// Where each array starts in the kernel's memory. The coordinates come last, with room for the
// spare lane of an odd batch.
const LOWERS = 0;
const UPPERS = BATCH_SIZE;
const WEIGHTS = 2 * BATCH_SIZE;
const VALUES = 3 * BATCH_SIZE;
const OFFSETS = 4 * BATCH_SIZE;
const COORDINATES = OFFSETS + MAX_LATTICE_DIMENSIONS * BATCH_SIZE;
const MEMORY_LENGTH = COORDINATES + MAX_LATTICE_DIMENSIONS * BATCH_SIZE + 1;

const kernels = /* @__PURE__ */ new Pool(() => createKernel(MEMORY_LENGTH));

/** The callbacks' windows on the kernel's memory, for batches of one size. */
class BatchViews {
  readonly points: Float64Array;
  readonly lowers: Float64Array;
  readonly uppers: Float64Array;
  readonly values: Float64Array;

  constructor(memory: Float64Array, count: number, dimensions: number) {
    this.points = memory.subarray(COORDINATES, COORDINATES + count * dimensions);
    this.lowers = memory.subarray(LOWERS, LOWERS + count);
    this.uppers = memory.subarray(UPPERS, UPPERS + count);
    this.values = memory.subarray(VALUES, VALUES + count);
  }
}

/** Sums chunks of one shifted lattice after another. */
export class ChunkSummer {
  private readonly kernel: Kernel = kernels.take();
  private readonly fullBatch: BatchViews;
  private readonly lastBatch: BatchViews;
  /** For each axis: `k × vector mod size` at the start of the batch, its step, and the shift. */
  private readonly residues: number[];
  private readonly steps: number[];
  private readonly shift: number[];

  constructor(
    private readonly lattice: Lattice,
    private readonly callbacks: LatticeIntegrand,
  ) {
    const { size, vector } = lattice;
    const { memory } = this.kernel;
    this.fullBatch = new BatchViews(memory, BATCH_SIZE, vector.length);
    this.lastBatch = new BatchViews(memory, size % BATCH_SIZE, vector.length);
    this.residues = vector.map(() => 0);
    this.shift = vector.map(() => 0.5);
    this.steps = vector.map((step) => multiplyMod(step, BATCH_SIZE, size));
    // Every batch is the first one translated, so its points need no arithmetic modulo the size.
    vector.forEach((step, axis) => {
      for (let i = 0, residue = 0; i < BATCH_SIZE; i++) {
        memory[OFFSETS + axis * BATCH_SIZE + i] = residue / size;
        residue += residue + step < size ? step : step - size;
      }
    });
    memory.fill(NaN, LOWERS, WEIGHTS);
  }

  /** Ends the use of this summer. */
  release(): void {
    // A callback may have transferred the memory away.
    if (this.kernel.memory.length > 0) kernels.give(this.kernel);
  }

  /** The weighted sum over a chunk, in units of {@link WEIGHT_UNIT}. */
  sum(chunk: number): number {
    const { size, vector } = this.lattice;
    const perShift = chunksPerShift(this.lattice);
    const first = (chunk % perShift) * CHUNK_SIZE;
    const end = Math.min(first + CHUNK_SIZE, size);
    for (let axis = 0; axis < vector.length; axis++) {
      this.residues[axis] = multiplyMod(first, vector[axis], size);
      this.shift[axis] = randomShift(Math.floor(chunk / perShift), axis);
    }
    let sum = 0;
    for (let start = first; start < end; start += BATCH_SIZE) {
      const batch = start + BATCH_SIZE <= end ? this.fullBatch : this.lastBatch;
      this.kernel.memory.fill(WEIGHT_UNIT, WEIGHTS, VALUES);
      batch.points.fill(NaN);
      for (let axis = 0; axis < vector.length; axis++) this.placeAxis(batch, axis);
      sum += this.evaluate(batch);
    }
    return sum;
  }

  private placeAxis(batch: BatchViews, axis: number): void {
    const { kernel, residues } = this;
    const { size, periodise } = this.lattice;
    const { points, lowers, uppers } = batch;
    const count = lowers.length;
    this.callbacks.region.limits(points, axis, lowers, uppers);
    // The spare lane of an odd batch gets an empty range, and so a weight of 0.
    if (count % 2 === 1) kernel.memory[LOWERS + count] = kernel.memory[UPPERS + count] = 0;
    const column = axis * count;
    const allFinite = kernel.mapAxis(
      OFFSETS + axis * BATCH_SIZE,
      LOWERS,
      UPPERS,
      COORDINATES + column,
      WEIGHTS,
      count + (count % 2),
      residues[axis] / size + this.shift[axis],
      periodise ? 1 : 0,
    );
    // That lane has spilt into the next coordinate.
    kernel.memory[COORDINATES + column + count] = NaN;
    if (!allFinite) {
      const culprit = points.subarray(column, column + count).findIndex((x) => !Number.isFinite(x));
      throw new Abort({
        kind: "limits",
        point: pointOf(points, count, culprit, axis),
        remarks: this.callbacks.remarksOnLimit?.(axis),
      });
    }
    const next = residues[axis] + this.steps[axis];
    residues[axis] = next < size ? next : next - size;
  }

  private evaluate(batch: BatchViews): number {
    const { kernel } = this;
    const { points, values } = batch;
    const count = values.length;
    const dimensions = this.lattice.vector.length;
    this.callbacks.integrand.evaluate(points, count, values.fill(NaN));
    if (count % 2 === 1) kernel.memory[VALUES + count] = 0;
    const sum = kernel.weightedSum(WEIGHTS, VALUES, count + (count % 2));
    if (Number.isFinite(sum)) return sum;
    const culprit = values.findIndex((value) => !Number.isFinite(value));
    if (culprit < 0) throw new Abort(OVERFLOW);
    throw new Abort({
      kind: "integrand",
      point: pointOf(points, count, culprit, dimensions),
      value: values[culprit],
    });
  }
}

/** Sums every chunk on the calling thread. */
export function serialSource(integrand: LatticeIntegrand): ChunkSource {
  return (lattice, first, sums) => {
    const summer = new ChunkSummer(lattice, integrand);
    try {
      for (let i = 0; i < sums.length; i++) sums[i] = summer.sum(first + i);
    } finally {
      summer.release();
    }
  };
}
