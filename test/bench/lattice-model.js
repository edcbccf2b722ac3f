// The integrand of d01gdf's manual, in any number of dimensions.

export function vecfun(ndim, x, fv, m) {
  for (let i = 0; i < m; i++) {
    let sum = 0;
    for (let j = 0; j < ndim; j++) sum += x[j * m + i];
    fv[i] = Math.cos(0.5 + 2 * sum - ndim);
  }
}

export function vecreg(ndim, x, j, c, d, m) {
  for (let i = 0; i < m; i++) {
    c[i] = 0;
    d[i] = 1;
  }
}
