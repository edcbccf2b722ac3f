// The report names the right cause, and claims no agreement for what it has not seen.
import { expect, test } from "vitest";
import { project } from "../../../support/programs.js";

function reportOn(original, port, files) {
  const { command } = project({ "one.js": original, "other.js": port, ...files });
  return JSON.parse(command("compare", "--json", "one.js", "other.js").stdout);
}

const decays = (rates) => `import { d01aj } from "quadrature-d01/toolbox";
for (const k of [${rates}]) d01aj((x) => Math.exp(-k * x), 0, 2, 0, 1e-8);`;

test.each([
  ["1, 2, 3", "3, 3, 3"],
  ["1, 2, 3", "2, 2, 2"],
  ["3, 3, 3", "1, 2, 3"],
])("a repeat in the place of a call is compared with it: %s against %s", (one, other) => {
  expect(reportOn(decays(one), decays(other)).difference).toMatchObject({
    what: "the integrand",
    original: { call: 1, site: "one.js:2" },
    port: { call: 1, site: "other.js:2" },
  });
});

test("a call that is left out is still a difference in the number of calls", () => {
  expect(reportOn(decays("1, 2, 3"), decays("2, 3")).difference).toMatchObject({
    call: 1,
    kind: "calls",
    values: [3, 2],
  });
});

test("the report says that the integrand of d01gdf on a pool was not recorded", () => {
  const model = (c) => `export function vecfun(ndim, x, fv, m) {
      for (let i = 0; i < m; i++) fv[i] = ${c} * x[i];
    }
    export function vecreg(ndim, x, j, c, d, m) { c.fill(0); d.fill(1); }`;
  const program = (start) => `import { d01gdf, ref } from "quadrature-d01";
    import { threaded } from "quadrature-d01/threads";
    const { vecfun, vecreg } = await ${start};
    d01gdf(2, vecfun, vecreg, 1, [0, 0], 2, 0, ref(), ref(), ref(0));`;
  const [plain, pooled] = [
    program('import("./model.js")'),
    program('threaded(new URL("pooled.js", import.meta.url), { threads: 1 })'),
  ];
  const reportFor = (c) => reportOn(plain, pooled, { "model.js": model(1), "pooled.js": model(c) });
  expect(reportFor(2).difference.explanation).toMatch(
    /^The arguments agree\. The port's integrand and limits were not recorded.*thread pool/,
  );
  expect(reportFor(1)).toMatchObject({ status: 0, comparedInPart: 1 });
});

test("the report says how much of a long table was recorded", () => {
  const program = (last) => `import { d01ga } from "quadrature-d01/toolbox";
    const x = Array.from({ length: 200000 }, (_, i) => i);
    d01ga(x, x.with(-1, ${last}));`;
  const { explanation } = reportOn(program(0), program(1e9)).difference;
  expect(explanation).toContain("Only the first 131072 elements of x and y were recorded");
  expect(explanation).not.toContain("integrand");
});
