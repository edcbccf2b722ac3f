import { d01rcc, d01zkc, NAGERR_DEFAULT, ref } from "quadrature-d01/c";

const [iopts, opts] = [new Int32Array(100), new Float64Array(100)];
d01zkc("Initialize = d01rac", iopts, 100, opts, 100, NAGERR_DEFAULT);
const [lenxrq, ldfmrq, sdfmrq] = [ref(), ref(), ref()];

// Three integrands, and the two halves of a segment under the 15-point rule.
d01rcc(3, lenxrq, ldfmrq, sdfmrq, ref(), ref(), ref(), ref(), iopts, opts, NAGERR_DEFAULT);
console.log(lenxrq.value, ldfmrq.value, sdfmrq.value); // → 30 3 30
