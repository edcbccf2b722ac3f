import { expect, test } from "vitest";
import { Pool } from "../../../build/src/common/pool.js";

test("no item is lent twice, and one that is never given back is replaced for good", () => {
  let made = 0;
  const pool = new Pool(() => ({ number: ++made }));
  pool.give(pool.take());
  const [outer, inner] = [pool.take(), pool.take()];
  pool.give(inner);
  pool.give(outer);
  const lost = pool.take();
  const later = [1, 2, 3].map(() => {
    const item = pool.take();
    pool.give(item);
    return item.number;
  });
  expect([outer.number, inner.number, lost.number, later]).toEqual([1, 2, 2, [1, 1, 1]]);
});
