// main.js
import { d01gdf, ref } from "quadrature-d01";
import { threaded } from "quadrature-d01/threads";

const pool = await threaded(new URL("./model.js", import.meta.url), { data: { phase: 0.5 } });
const [res, err] = [ref(), ref()];

d01gdf(4, pool.vecfun, pool.vecreg, 6, [0, 0, 0, 0], 8, 0, res, err, ref(0));
console.log(res.value.toFixed(5)); // → 0.43999
await pool.close();
