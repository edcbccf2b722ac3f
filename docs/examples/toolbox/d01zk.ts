import { d01zk, d01zl } from "quadrature-d01/toolbox";

// Sets the relative tolerance of d01esf, and reads it back.
let [iopts, opts] = d01zk("Initialize = d01es", new Int32Array(100), new Float64Array(100));
[iopts, opts] = d01zk("relative tolerance = 1.0D-6", iopts, opts);

const [, rvalue] = d01zl("Relative Tolerance", iopts, opts);
console.log(rvalue); // → 0.000001
