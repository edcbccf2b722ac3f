import { d01ra, d01rc, d01zk } from "quadrature-d01/toolbox";

// The integrals of x sin 2x cos 15x and of x² sin 2x cos 50x from 0 to π.
let [iopts, opts] = d01zk("Initialize = d01ra", new Int32Array(100), new Float64Array(100));
[iopts, opts] = d01zk("Quadrature Rule = GK41", iopts, opts);
const [lenx, , , , licom, , lcom] = d01rc(1, iopts, opts);

let [irevcm, nx] = [1, 0];
let needi: Int32Array = new Int32Array(1);
let icom: Int32Array = new Int32Array(licom);
const zeros = (length: number): Float64Array => new Float64Array(length);
let [x, dinest, errest, com] = [zeros(lenx), zeros(1), zeros(1), zeros(lcom)];

while (irevcm !== 0) {
  const fm = x.map((t) => t * Math.sin(2 * t) * Math.cos(15 * t));
  // prettier-ignore
  [irevcm, , needi, x, nx, dinest, errest, icom, com] =
    d01ra(irevcm, 0, Math.PI, needi, x, nx, fm, dinest, errest, iopts, opts, icom, com);
}
console.log(dinest[0]!.toExponential(4)); // → -2.8431e-2
