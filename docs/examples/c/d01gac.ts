import { d01gac, NAGERR_DEFAULT, ref } from "quadrature-d01/c";

// The integral of exp x from 0 to 1, which is e - 1, from eight values.
const x = [0, 0.1, 0.25, 0.4, 0.5, 0.7, 0.85, 1];
const y = x.map(Math.exp);
const [ans, er] = [ref(), ref()];

d01gac(x.length, x, y, ans, er, NAGERR_DEFAULT);
console.log(ans.value.toFixed(5)); // → 1.71828
