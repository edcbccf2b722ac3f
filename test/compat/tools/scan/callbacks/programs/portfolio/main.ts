import { d01eaf, d01gcf, ref } from "quadrature-d01";
import { ordered, payoffs, portfolio, weight } from "./callbacks.js";

portfolio.rho = 0.3;
portfolio.barrier.set([0.5, 1, 1.5]);
const [a, b] = [new Float64Array(3).fill(-2), new Float64Array(3).fill(2)];
const [finest, absest, work] = [new Float64Array(2), new Float64Array(2), new Float64Array(4000)];
const [mincls, res, err, ifail] = [ref(0), ref(), ref(), ref(0)];
d01eaf(3, a, b, mincls, 20000, 2, payoffs, 0, 1e-4, 4000, work, finest, absest, ifail);
console.log(finest[0].toFixed(8), finest[1].toFixed(8), mincls.value);

d01gcf(3, weight, ordered, 2, new Float64Array(3), 4, 0, res, err, ifail);
console.log(res.value.toFixed(8));
