import { d01bac, Nag_Legendre, NAGERR_DEFAULT } from "quadrature-d01/c";

// The integral of 4 / (1 + x²) from 0 to 1, which is π.
const integral = d01bac(Nag_Legendre, (x) => 4 / (1 + x * x), 0, 1, 8, NAGERR_DEFAULT);
console.log(integral.toFixed(5)); // → 3.14159
