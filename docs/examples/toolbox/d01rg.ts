import { d01rg } from "quadrature-d01/toolbox";

// sin(x) / x log(10 (1 - x)) is NaN at 0, and infinite at 1.
const f = (t: number) => (Math.sin(t) / t) * Math.log(10 * (1 - t));

// The user data counts the points.
const [dinest, , , count] = d01rg(
  -1,
  1,
  (x, nx, iflag, user) => [x.map(f), iflag, user + nx],
  0,
  1e-4,
  "user",
  0,
);
console.log(dinest.toFixed(5), count); // → 3.81155 593
