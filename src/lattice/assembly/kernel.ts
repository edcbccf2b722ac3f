// AssemblyScript: the lattice's two inner loops, two points at a time. The contract is `Kernel`
// in ../kernel.ts, and ../scalar-kernel.ts must do the same operations in the same order.
// Positions count doubles from the start of memory, and counts are even.

// V8 builds a vector constant anew in each pass of a loop, which would be a third of the work. A variable
// that is exported cannot be folded into a constant, and is read once.
export let ONE = f64x2(1, 1);
export let HALF = f64x2(0.5, 0.5);
export let THREE = f64x2(3, 3);
export let TWELVE = f64x2(12, 12);
export let MISSING = f64x2(NaN, NaN);

export function mapAxis(
  offsets: i32,
  lowers: i32,
  uppers: i32,
  coordinates: i32,
  weights: i32,
  count: i32,
  start: f64,
  periodise: bool,
): bool {
  const one = ONE;
  const half = HALF;
  const three = THREE;
  const stretch = f64x2.add(one, one);
  const twelve = TWELVE;
  const missing = MISSING;
  const origin = f64x2.splat(start);
  let poison = f64x2.splat(0);
  for (let at = 0; at < count << 3; at += 16) {
    const unwrapped = f64x2.add(origin, v128.load((offsets << 3) + at));
    let position = f64x2.sub(unwrapped, f64x2.floor(unwrapped));
    let slope = stretch;
    if (periodise) {
      slope = f64x2.mul(f64x2.mul(twelve, position), f64x2.sub(one, position));
      const cubic = f64x2.sub(three, f64x2.add(position, position));
      position = f64x2.mul(f64x2.mul(position, position), cubic);
    }
    const lower = v128.load((lowers << 3) + at);
    const upper = v128.load((uppers << 3) + at);
    v128.store((lowers << 3) + at, missing);
    v128.store((uppers << 3) + at, missing);
    const halfLength = f64x2.sub(f64x2.mul(half, upper), f64x2.mul(half, lower));
    const halfStep = f64x2.mul(halfLength, position);
    v128.store((coordinates << 3) + at, f64x2.add(f64x2.add(lower, halfStep), halfStep));
    const weight = v128.load((weights << 3) + at);
    v128.store((weights << 3) + at, f64x2.mul(f64x2.mul(weight, halfLength), slope));
    poison = v128.or(poison, f64x2.sub(halfLength, halfLength));
  }
  return !v128.any_true(poison);
}

export function weightedSum(weights: i32, values: i32, count: i32): f64 {
  let sums = f64x2.splat(0);
  for (let i = 0; i < count; i += 2) {
    sums = f64x2.add(sums, f64x2.mul(v128.load((weights + i) << 3), v128.load((values + i) << 3)));
  }
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}
