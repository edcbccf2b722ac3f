// A model whose behaviour the tests choose through `data`.
let settings = {};

export async function setup(data) {
  await Promise.resolve();
  if (data?.mishap === "setup") throw new Error("no such table");
  settings = data ?? {};
}

const MISHAPS = {
  nan: () => NaN,
  exit: () => process.exit(3),
  throws(x) {
    throw new RangeError(`out of range at ${x}`);
  },
  uncloneable() {
    throw { message: "cannot be cloned", method() {} };
  },
};

export function vecfun(ndim, x, fv, m) {
  const { mishap, rate = 1 } = settings;
  for (let i = 0; i < m; i++) {
    // Mishaps need three dimensions, so that a test can show the pool working afterwards.
    const isUnlucky = mishap && ndim === 3 && x[i] > 0.3 && x[i] < 0.6;
    fv[i] = isUnlucky ? MISHAPS[mishap](x[i]) : Math.cos(rate * (x[i] + x[(ndim - 1) * m + i]));
  }
}

export function vecreg(ndim, x, j, c, d, m) {
  c.fill(0);
  for (let i = 0; i < m; i++) d[i] = j === 1 ? 1 : 1 + x[i];
}
