import { d01tdc, NAGERR_DEFAULT } from "quadrature-d01/c";

// Legendre's polynomials: j P(j) = (2j - 1) x P(j - 1) - (j - 1) P(j - 2).
const a = [1, 2, 3, 4].map((j) => (2 * j - 1) / j);
const c = [1, 2, 3, 4].map((j) => (j - 1) / j);
const [weight, abscis] = [new Float64Array(4), new Float64Array(4)];

d01tdc(4, a, [0, 0, 0, 0], c, 2, weight, abscis, NAGERR_DEFAULT);
console.log(abscis[0]!.toFixed(10), weight[0]!.toFixed(10)); // → -0.8611363116 0.3478548451
