import { d01ahf, ref } from "quadrature-d01";

// The integral of 4 / (1 + x²) from 0 to 1, which is π.
const [npts, relerr] = [ref(), ref()];

const integral = d01ahf(0, 1, 1e-5, npts, relerr, (x) => 4 / (1 + x * x), 0, ref(0));
console.log(integral.toFixed(5), npts.value); // → 3.14159 15
