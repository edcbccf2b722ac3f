const ROUNDS = 15;
const BATCH_NS = 4e6;

/** A shared machine is slow for seconds on end, so each case is timed again later in the run. */
export const PASSES = Number(process.env.BENCH_PASSES ?? 5);

/** Every result is added here, so that no call can be optimised away. */
export const sink = new Float64Array(1);

function batchNs(action, calls) {
  const from = process.hrtime.bigint();
  for (let i = 0; i < calls; i++) sink[0] += action();
  return Number(process.hrtime.bigint() - from);
}

/**
 * Nanoseconds for one call of each action: the best of 15 batches of at least 4 ms, as in peers.c.
 * The actions take turns, so that a noisy moment hits them alike.
 */
export function time(...actions) {
  const counts = actions.map((action) => {
    let calls = 1;
    for (let warmUp = 0; warmUp < 3; warmUp++) while (batchNs(action, calls) < BATCH_NS) calls *= 2;
    return calls;
  });
  const best = actions.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    actions.forEach(
      (action, i) => (best[i] = Math.min(best[i], batchNs(action, counts[i]) / counts[i])),
    );
  }
  return best;
}
