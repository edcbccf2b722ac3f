import { d01rcf, d01zkf, ref } from "quadrature-d01";

const [iopts, opts] = [new Int32Array(100), new Float64Array(100)];
d01zkf("Initialize = d01raf", iopts, 100, opts, 100, ref(0));
const [lenxrq, ldfmrq, sdfmrq] = [ref(), ref(), ref()];

// Three integrands, and the two halves of a segment under the 15-point rule.
d01rcf(3, lenxrq, ldfmrq, sdfmrq, ref(), ref(), ref(), ref(), iopts, opts, ref(0));
console.log(lenxrq.value, ldfmrq.value, sdfmrq.value); // → 30 3 30
