import { d01es, d01zk } from "quadrature-d01/toolbox";

let [iopts, opts] = d01zk("Initialize = d01es", new Int32Array(100), new Float64Array(100));
[iopts, opts] = d01zk("Relative Tolerance = 1e-3", iopts, opts);
[iopts, opts] = d01zk("Maximum Level = 6", iopts, opts);

// sin(1 + s) log(s), where s = x1 + 2 x2 + 3 x3 + 4 x4.
const [dinest] = d01es(
  1,
  (ni, ndim, nx, xtr, nntr, icolzp, irowix, xs, qs, iflag, user) => {
    const fm = Array.from({ length: nx }, (_, i) => {
      let s = 10 * xtr;
      for (let c = icolzp[i]! - 1; c < icolzp[i + 1]! - 1; c++) s += irowix[c]! * (xs[c]! - xtr);
      return Math.sin(1 + s) * Math.log(s);
    });
    return [fm, iflag, user];
  },
  [0, 0, 0, 0],
  iopts,
  opts,
);
console.log(dinest[0]!.toFixed(4)); // → 0.0384
