import { d01gaf, ref } from "quadrature-d01";

// The integral of exp x from 0 to 1, which is e - 1, from eight values.
const x = [0, 0.1, 0.25, 0.4, 0.5, 0.7, 0.85, 1];
const y = x.map(Math.exp);
const [ans, er] = [ref(), ref()];

d01gaf(x, y, x.length, ans, er, ref(0));
console.log(ans.value.toFixed(5)); // → 1.71828
