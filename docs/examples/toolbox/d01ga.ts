import { d01ga } from "quadrature-d01/toolbox";

// The integral of exp x from 0 to 1, which is e - 1, from eight values.
const x = [0, 0.1, 0.25, 0.4, 0.5, 0.7, 0.85, 1];

const [ans] = d01ga(x, x.map(Math.exp));
console.log(ans.toFixed(5)); // → 1.71828
