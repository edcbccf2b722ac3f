import { d01zkc, d01zlc, NAGERR_DEFAULT, ref } from "quadrature-d01/c";

// Sets the relative tolerance of d01esf, and reads it back.
const [iopts, opts] = [new Int32Array(100), new Float64Array(100)];

d01zkc("Initialize = d01esc", iopts, 100, opts, 100, NAGERR_DEFAULT);
d01zkc("relative tolerance = 1.0D-6", iopts, 100, opts, 100, NAGERR_DEFAULT);

const [ivalue, rvalue, cvalue, optype] = [ref(), ref(), ref(""), ref()];
d01zlc("Relative Tolerance", ivalue, rvalue, cvalue, 41, optype, iopts, opts, NAGERR_DEFAULT);
console.log(rvalue.value); // → 0.000001
