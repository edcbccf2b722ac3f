import { d01bac, Nag_Legendre, nagError, NE_NOERROR } from "quadrature-d01/c";

const comm = { p: { numerator: 4 } };
const fail = nagError();

const integral = d01bac(Nag_Legendre, (x, { p }) => p.numerator / (1 + x * x), 0, 1, 8, comm, fail);
console.log(integral.toFixed(5), fail.code === NE_NOERROR); // → 3.14159 true
