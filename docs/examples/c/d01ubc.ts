import { d01ubc, NAGERR_DEFAULT, ref } from "quadrature-d01/c";

const ans = ref();

// x exp(-x²) from 0 to infinity.
d01ubc((x, fv) => fv.set(x), 10, ans, null, NAGERR_DEFAULT);
console.log(ans.value.toFixed(5)); // → 0.50000
