// model.js
let phase = 0;

export function setup(data: { phase: number }) {
  phase = data.phase;
}

export function vecfun(ndim: number, x: Float64Array, fv: Float64Array, m: number) {
  for (let i = 0; i < m; i++) {
    let sum = 0;
    for (let j = 0; j < ndim; j++) sum += x[j * m + i]!;
    fv[i] = Math.cos(phase + 2 * sum - ndim);
  }
}

export function vecreg(ndim: number, x: Float64Array, j: number, c: Float64Array, d: Float64Array) {
  c.fill(0);
  d.fill(1);
}
