import { d01tac, Nag_Legendre, nagError, NE_NOERROR } from "quadrature-d01/c";

// The integral of 4 / (1 + x²) from 0 to 1, which is π.
const comm = { p: { numerator: 4 } };
const fail = nagError();

const integral = d01tac(Nag_Legendre, (x, { p }) => p.numerator / (1 + x * x), 0, 1, 8, comm, fail);
console.log(integral.toFixed(5), fail.code === NE_NOERROR); // → 3.14159 true
