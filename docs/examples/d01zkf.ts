import { d01zkf, d01zlf, ref } from "quadrature-d01";

// Sets the relative tolerance of d01esf, and reads it back.
const [iopts, opts] = [new Int32Array(100), new Float64Array(100)];

d01zkf("Initialize = d01esf", iopts, 100, opts, 100, ref(0));
d01zkf("relative tolerance = 1.0D-6", iopts, 100, opts, 100, ref(0));

const [ivalue, rvalue, cvalue, optype] = [ref(), ref(), ref(""), ref()];
d01zlf("Relative Tolerance", ivalue, rvalue, cvalue, optype, iopts, opts, ref(0));
console.log(rvalue.value); // → 0.000001
