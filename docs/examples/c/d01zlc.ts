import { d01zkc, d01zlc, NAGERR_DEFAULT, ref } from "quadrature-d01/c";

// Reads the default rule of d01raf.
const [iopts, opts] = [new Int32Array(100), new Float64Array(100)];
d01zkc("Initialize = d01rac", iopts, 100, opts, 100, NAGERR_DEFAULT);
const [ivalue, rvalue, cvalue, optype] = [ref(), ref(), ref(""), ref()];

d01zlc("Quadrature Rule", ivalue, rvalue, cvalue, 41, optype, iopts, opts, NAGERR_DEFAULT);
console.log(cvalue.value); // → GK15
