// Each form of callback, made from plain functions: f(x), and lower(j, x) and upper(j, x).

function row(x, m, i, columns) {
  const point = [];
  for (let j = 0; j < columns; j++) point.push(x[j * m + i]);
  return point;
}

export const CALLBACK_STYLES = {
  scalar:
    ({ f }) =>
    (x) =>
      f(x),
  plane: ({ f }) => f,
  inner: (inputs, name) => inputs[name],
  point:
    ({ f }) =>
    (ndim, x) =>
      f(x),
  array:
    ({ f }) =>
    (x) =>
      Array.from(x, (point) => f(point)),
  vector:
    ({ f }) =>
    (x, fv, n) => {
      for (let i = 0; i < n; i++) fv[i] = f(x[i]);
    },
  user:
    ({ f }) =>
    (x, nx, fv) => {
      for (let i = 0; i < nx; i++) fv[i] = f(x[i]);
    },
  components:
    ({ f }) =>
    (ndim, z, nfun, values) => {
      for (let k = 1; k <= nfun; k++) values[k - 1] = f(z, k);
    },
  region:
    ({ lower, upper }) =>
    (ndim, x, j, c, d) => {
      c.value = lower(j, x);
      d.value = upper(j, x);
    },
  pair:
    ({ lower, upper }) =>
    (ndim, x, j) => [lower(j, x), upper(j, x)],
  vecfun:
    ({ f }) =>
    (ndim, x, fv, m) => {
      for (let i = 0; i < m; i++) fv[i] = f(row(x, m, i, ndim));
    },
  vecreg:
    ({ lower, upper }) =>
    (ndim, x, j, c, d, m) => {
      for (let i = 0; i < m; i++) {
        // Limits that ignore x need no copy of it.
        const point = lower.length + upper.length > 0 ? row(x, m, i, j - 1) : undefined;
        c[i] = lower(j, point);
        d[i] = upper(j, point);
      }
    },
};
