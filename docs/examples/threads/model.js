// model.js
let phase = 0;

export function setup(data) {
  phase = data.phase;
}

export function vecfun(ndim, x, fv, m) {
  for (let i = 0; i < m; i++) {
    let sum = 0;
    for (let j = 0; j < ndim; j++) sum += x[j * m + i];
    fv[i] = Math.cos(phase + 2 * sum - ndim);
  }
}

export function vecreg(ndim, x, j, c, d) {
  c.fill(0);
  d.fill(1);
}
