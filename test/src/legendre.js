/**
 * The highest degree up to which a symmetric rule on [-1, 1], given by its nodes from 0 up,
 * integrates the Legendre polynomials to within rounding.
 */
export function exactDegree(nodes, weights) {
  let previous = Array.from(weights, () => 0);
  let current = Array.from(weights, () => 1);
  for (let k = 0; ; k++) {
    const sum = current.reduce(
      (total, value, i) => total + (nodes[i] === 0 ? 1 : 2) * weights[i] * value,
      0,
    );
    if (k % 2 === 0 && Math.abs(sum - (k === 0 ? 2 : 0)) > 5e-15) return k - 1;
    [previous, current] = [
      current,
      current.map((value, i) => ((2 * k + 1) * nodes[i] * value - k * previous[i]) / (k + 1)),
    ];
  }
}
