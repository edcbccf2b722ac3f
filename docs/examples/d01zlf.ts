import { d01zkf, d01zlf, ref } from "quadrature-d01";

// Reads the default rule of d01raf.
const [iopts, opts] = [new Int32Array(100), new Float64Array(100)];
d01zkf("Initialize = d01raf", iopts, 100, opts, 100, ref(0));
const [ivalue, rvalue, cvalue, optype] = [ref(), ref(), ref(""), ref()];

d01zlf("Quadrature Rule", ivalue, rvalue, cvalue, optype, iopts, opts, ref(0));
console.log(cvalue.value); // → GK15
