import { readFileSync } from "node:fs";
import { join } from "node:path";
import { connectUnit } from "quadrature-d01";
import { d01aj } from "quadrature-d01/toolbox";
import { loadCases } from "quadrature-d01/verify";
import { expect, test, vi } from "vitest";
import { project } from "../../../support/programs.js";

function load(text, options, name = "runs.csv") {
  return loadCases([join(project({ [name]: text }).cwd, name)], options);
}
const verdicts = (cases) => cases.map(({ run }) => run().passed);
const HEAD = "routine,f,a,b,epsabs,epsrel";

test("fifty rows of a model, with parameters and the team's own functions, pass and can fail", () => {
  const scope = { decay: (t, rate) => Math.exp(-rate * t), halfLife: (rate) => Math.LN2 / rate };
  const rows = (factor) =>
    Array.from({ length: 50 }, (_, i) => {
      const routine = ["d01ajf", "D01RJF", "d01sjc", "d01aj", "d01atf"][i % 5];
      return `${routine},"DECAY(X,k)",0,halfLife(k),0,1D-10,${0.1 * (i + 1)},${factor}/k,1e-9,"Ng, 1,000 runs"`;
    }).join("\n");
  const sheet = (factor) => `${HEAD},param k,result,rtol,Author\n${rows(factor)}`;
  const options = { scope, ignore: ["author"] };
  expect(verdicts(load(sheet(0.5), options))).toEqual(Array(50).fill(true));
  expect(verdicts(load(sheet(0.5000001), options))).toEqual(Array(50).fill(false));
  expect(() => load(sheet(0.5), { scope })).toThrow(
    /runs\.csv, line 2: "Author" is not a known argument[^"]*--ignore/,
  );
});

test("loading runs nothing of the user's, and running prints nothing and leaves the units alone", () => {
  const limit = vi.fn(() => 1);
  const lines = [];
  connectUnit(0, (line) => lines.push(line));
  const [divergent] = load(`${HEAD},result,tol\nd01aj,1/x**2,0,limit(),0,1e-8,-1,1e-8`, {
    scope: { limit },
  });
  expect(limit).not.toHaveBeenCalled();
  expect(divergent.run().checks).toMatchObject([
    { output: "result", passed: true },
    { output: "ifail", expected: "0", got: 5, passed: false },
  ]);
  const { assert } = divergent;
  expect(assert).toThrow(/line 2\)\n {2}ifail is 5, which the case does not mention/);
  expect(lines).toEqual([]);
  d01aj((x) => 1 / x ** 2, 0, 1, 0, 1e-8);
  connectUnit(0, null);
  expect(lines).not.toEqual([]);
});

test("bounds, alternatives, NaN, ruser and a Toolbox error, in a spreadsheet", () => {
  const cases = load(`${HEAD},lw,ruser(1),iuser(1),result,abserr,ifail
d01rjf,RUSER(iuser(1))*x,0,1,0,1e-8,,3,1,1.5000,<=1e-12,0
d01rjf,RUSER(1)*x,0,1,0,1e-8,,3,,1.5000,<=1e-20,0
d01ajf,1/x**2,0,1,0,1e-8,,,,,,1 or 5
d01ajf,1/x**2,0,1,0,1e-8,,,,,,1 or 2
d01ajf,sqrt(-x),0,1,0,1e-8,,,,NaN,,3
d01ajf,x,0,1,0,1e-8,,,,NaN,,0
d01aj,x,0,1,0,1e-8,2,,,,,6
d01aj,x,0,1,0,1e-8,2,,,,,5`);
  expect(verdicts(cases)).toEqual([true, false, true, false, true, false, true, false]);
});

test("the same in JSON, where cases of one line have names of their own", () => {
  const base = { routine: "d01rjf", f: "T * ruser(1) * x", a: 0, b: 1, epsabs: 0, epsrel: 1e-8 };
  const cases = load(
    JSON.stringify(
      [
        {
          result: { value: 300.0000001, rtol: 1e-9 },
          ifail: { oneOf: [0, 5] },
          abserr: { atMost: 1e-8 },
        },
        { result: { value: 300.001, rtol: 1e-9, tol: 1e-2 } },
        { result: { value: 300.001, rtol: 1e-9 } },
        { result: "NaN" },
      ].map((expected) => ({ ...base, params: { T: 300 }, ruser: [2], expect: expected })),
    ),
    {},
    "runs.json",
  );
  expect(verdicts(cases)).toEqual([true, true, false, false]);
  expect(new Set(cases.map(({ name }) => name)).size).toBe(4);
});

test("the command warns of an unmentioned code, fails it under --strict, and writes XML that stays text", () => {
  const { command, cwd } = project({
    "model.cjs": "module.exports = { pole: (x) => 1 / x ** 2 };",
    "runs.csv": `id,${HEAD},result,tol\n</testcase>&\x01,d01ajf,pole(x),0,1,0,1e-8,-1,1e-8`,
  });
  const verify = (...words) => command("verify", "runs.csv", "--module", "model.cjs", ...words);
  expect(verify()).toMatchObject({ status: 0, stdout: expect.stringContaining("ifail is 5") });
  const { status, stdout } = verify("--strict", "--json", "--junit", "runs.xml");
  expect([status, JSON.parse(stdout).results]).toMatchObject([
    1,
    [{ passed: false, checks: [{}, { got: 5 }] }],
  ]);
  expect(readFileSync(join(cwd, "runs.xml"), "utf8")).toMatch(
    /failures="1"[^]*name="&lt;\/testcase&gt;&amp;\ufffd: d01ajf[^]*<failure/,
  );
  expect(verify("--junit", "runs.csv").status).toBe(2);
});

test("a near name is offered, and a far one is not", () => {
  expect(() => load(`${HEAD},reslt\nd01ajf,x,0,1,0,1e-8,0.5`)).toThrow('The nearest is "result"');
  expect(() => load(`${HEAD},date\nd01ajf,x,0,1,0,1e-8,0.5`)).toThrow(/^(?![^]*nearest)/);
});
