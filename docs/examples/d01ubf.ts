import { d01ubf, ref } from "quadrature-d01";

const ans = ref();

// x exp(-x²) from 0 to infinity.
d01ubf((x, fv) => fv.set(x), 10, ans, null, null, ref(0));
console.log(ans.value.toFixed(5)); // → 0.50000
