import { d01rc, d01zk } from "quadrature-d01/toolbox";

const [iopts, opts] = d01zk("Initialize = d01ra", new Int32Array(100), new Float64Array(100));

// Three integrands, and the two halves of a segment under the 15-point rule.
const [lenxrq, ldfmrq, sdfmrq] = d01rc(3, iopts, opts);
console.log(lenxrq, ldfmrq, sdfmrq); // → 30 3 30
