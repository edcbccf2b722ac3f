import { d01zk, d01zl } from "quadrature-d01/toolbox";

// Reads the default rule of d01raf.
const [iopts, opts] = d01zk("Initialize = d01ra", new Int32Array(100), new Float64Array(100));

const [, , cvalue] = d01zl("Quadrature Rule", iopts, opts);
console.log(cvalue); // → GK15
