import { d01ba } from "quadrature-d01/toolbox";

// 1 / (x² ln x) from 2 to infinity, by the rational rule.
const [result] = d01ba("d01bay", 2, 0, 16, (x) => 1 / (x * x * Math.log(x)));
console.log(result.toFixed(5)); // → 0.37869
