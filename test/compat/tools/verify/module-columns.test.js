// The columns `callback NAME` and `set FIELD`, which reach into the user's module.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadCases } from "quadrature-d01/verify";
import { describe, expect, test, vi } from "vitest";
import { call } from "../../../../build/compat/tools/verify/call.js";
import { CALLBACK_STYLES } from "../../../../build/compat/tools/verify/callbacks.js";
import { inputNamesOf } from "../../../../build/compat/tools/verify/fields.js";
import { parametersOf, ROUTINES } from "../../../../build/compat/tools/verify/signatures.js";
import { project } from "../../../support/programs.js";
import { valid } from "../../../support/valid.js";

function load(text, scope, ignore) {
  return loadCases([join(project({ "runs.csv": text }).cwd, "runs.csv")], { scope, ignore });
}
const verdicts = (cases) => cases.map(({ run }) => run().passed);
const lines = (...records) => records.map((record) => JSON.stringify(record)).join("\n");
const HEAD = "routine,a,b,epsabs,epsrel";
const UNIT = { routine: "d01ajf", a: 0, b: 1, epsabs: 0, epsrel: 1e-9 };

describe("callback", () => {
  const callbacksOf = (routine) => parametersOf(routine).filter(({ style }) => style);

  test.each(ROUTINES.filter((routine) => callbacksOf(routine).length > 0))(
    "%s takes each callback in its own form, and counts the points",
    (routine) => {
      const given = valid(routine);
      const points = [];
      const f = (x, k) => {
        // A point counts once, however many integrands there are. d01daf's second argument is y.
        if (routine.startsWith("d01da") || (k ?? 1) === 1) points.push(x);
        return given.f(x, k);
      };
      const { result } = call(routine, { ...given, f });
      const scope = Object.fromEntries(
        callbacksOf(routine).map(({ name, style }) => [
          `my_${name}`,
          CALLBACK_STYLES[style](given, name),
        ]),
      );
      const callbacks = Object.fromEntries(
        callbacksOf(routine).map(({ name }) => [name, `MY_${name}`]),
      );
      const inputs = Object.entries(given).flatMap(([name, value]) => {
        const isWanted =
          inputNamesOf(routine).includes(name) &&
          !["f", "lower", "upper", "phi1", "phi2"].includes(name);
        if (typeof value === "function") return isWanted ? [[name, value.name]] : [];
        return isWanted ? [[name, ArrayBuffer.isView(value) ? [...value] : value]] : [];
      });
      const record = { routine, ...Object.fromEntries(inputs), callbacks };
      const cases = load(
        lines(
          { ...record, expect: { result, evaluations: points.length } },
          { ...record, expect: { result, evaluations: points.length + 1 } },
        ),
        scope,
      );
      cases[0].assert();
      expect(verdicts(cases)).toEqual([true, false]);
    },
  );

  test("f names any integrand, and callbacks mix with expressions", () => {
    const scope = {
      ones: (ndim, x, fv, m) => void fv.fill(1, 0, m),
      box: (ndim, x, j, c, d, m) => void [c.fill(0, 0, m), d.fill(3, 0, m)],
    };
    const cases = load(
      `routine,ndim,npts,nrand,itrans,f,CALLBACK F,callback vecreg,lower,upper,result,tol
d01gdf,2,2,1,1,,ones,,0,2,4,1e-12
d01gdf,2,2,1,1,2,,box,,,18,1e-12
d01gdf,2,2,1,1,,ones,box,,,9,1e-12
d01gdf,2,2,1,1,,ones,box,,,4,1e-12`,
      scope,
    );
    expect(verdicts(cases)).toEqual([true, true, true, false]);
  });

  test("ruser and iuser reach a callback in each interface, afresh for each run", () => {
    const fill = (fv, nx, iuser, ruser) => void fv.fill(ruser.subarray(1)[0] * iuser[0], 0, nx);
    const scope = {
      fortran: (x, nx, fv, iflag, iuser, ruser) => fill(fv, nx, iuser, ruser),
      c: (x, nx, fv, iflag, comm) => fill(fv, nx, comm.iuser, comm.user),
      older: (x, comm) => comm.p[1] * 3,
      toolbox: (x, nx, iflag, user) => [x.map(() => user.ruser[1] * user.iuser[0]), iflag, user],
      counting: (x, nx, fv, iflag, iuser) => void fv.fill(2 * iuser[0]++, 0, nx),
    };
    const rows = [
      ["d01rjf", "fortran"],
      ["d01rjc", "c"],
      ["d01sjc", "older"],
      ["d01rg", "toolbox"],
      ["d01rjf", "counting"],
    ];
    const cases = load(
      `${HEAD},callback f,ruser,iuser(1),result\n${rows.map(([routine, name]) => `${routine},0,1,0,1e-9,${name},0 2,3,6`).join("\n")}`,
      scope,
    );
    expect(verdicts([...cases, ...cases])).toEqual(Array(10).fill(true));
  });

  test.each([
    ["d01ajf", (x) => Math.sin(x)],
    ["d01atf", (x, fv, n) => void fv.set(x.subarray(0, n).map(Math.sin))],
    ["d01at", (x) => x.map(Math.sin)],
    ["d01rg", (x, nx, iflag, user) => [x.map(Math.sin), iflag, user]],
  ])("a printed zero allows %s the rounding error of |f|", (routine, f) => {
    const rows = ["2*pi", "2*pi + 1e-5"].map((b) => `${routine},0,${b},1e-9,0,f,0.000E+00`);
    expect(verdicts(load(`${HEAD},callback f,result\n${rows.join("\n")}`, { f }))).toEqual([
      true,
      false,
    ]);
  });

  const LATTICE = { routine: "d01gcf", ndim: 2, npts: 1, nrand: 1, f: "1" };
  test.each([
    [{ ...UNIT, callbacks: { f: "plank" } }, /no export "plank".*nearest is "planck"/],
    [{ ...UNIT, callbacks: { f: "body" } }, /"body" is not a function/],
    [{ ...UNIT, callbacks: { f: "toString" } }, /no export "toString"/],
    [{ ...UNIT, callbacks: { f: 3 } }, /callback f must be the name of an export/],
    [{ ...UNIT, callbacks: "planck" }, /callbacks must be an object/],
    [{ ...UNIT, f: "x", callbacks: { f: "planck" } }, /f and callback f are both given/],
    [
      { ...LATTICE, upper: 1, callbacks: { region: "planck" } },
      /upper and callback region are both/,
    ],
    [
      { ...LATTICE, callbacks: { regoin: "planck" } },
      /not a known callback of d01gcf.*nearest is "region"/,
    ],
    [{ routine: "d01anf", callbacks: { f: "planck", g: "planck" } }, /callback g is given twice/],
    [{ routine: "d01raf", callbacks: { f: "planck" } }, /d01raf takes no callback/],
    [{ ...UNIT, iuser: [1.5], callbacks: { f: "planck" } }, /iuser.*integers.*1\.5/],
    [
      { ...UNIT, f: "x", after: [{ set: { "body.temp": 1 } }] },
      /"set" cannot be given under "after"/,
    ],
  ])("%j is refused", (record, message) => {
    const loading = () =>
      load(lines({ ...record, expect: { result: 1 } }), { planck: () => 1, body: {} });
    expect(loading).toThrow(message);
    expect(loading).toThrow("line 1");
  });
});

describe("set", () => {
  function model() {
    const zero = Object.freeze({ re: 0, im: 0 });
    const scope = {
      body: { temp: 1, isHot: false, name: "none" },
      c: { z: zero, w: zero, roots: [zero, zero] },
      tab: { c: new Float64Array(3), n: new Int32Array(2), free: new Float64Array(0) },
      weights: [1, 1],
      g: 9.81,
      seen: [],
      look: () => (scope.seen[0] ??= structuredClone(fieldsOf(scope))) && 1,
      temperature: vi.fn(() => scope.body.temp),
      table: vi.fn(() => [7, 8, 9]),
    };
    return scope;
  }
  const fieldsOf = ({ body, c, tab, weights }) => ({ body, c, tab, weights });
  const withSet = (set, others) =>
    lines({ ...UNIT, callbacks: { f: "look" }, set, ...others, result: "1.00000" });
  const complex = (re, im) => ({ re, im });

  test.each([
    ["BODY.TEMP", "2*1.5D2", { body: { temp: 300 } }],
    ["body%ishot", ".TRUE.", { body: { isHot: true } }],
    ["body.isHot", true, { body: { isHot: true } }],
    ["body.name", "iron", { body: { name: "iron" } }],
    ["c.z", { re: 1, IM: "1 + 1" }, { c: { z: complex(1, 2), w: complex(0, 0) } }],
    ["c.z", "(1D0, max(1, 2))", { c: { z: complex(1, 2) } }],
    ["c.z", "{ re: 1, im: 2 }", { c: { z: complex(1, 2) } }],
    ["c.z", 3, { c: { z: complex(3, 0) } }],
    ["C.Z.IM", 2, { c: { z: complex(0, 2), w: complex(0, 0) } }],
    ["c.roots(2).re", 2, { c: { roots: [complex(0, 0), complex(2, 0)] } }],
    ["c.roots", "(1, 2) (3, 4)", { c: { roots: [complex(1, 2), complex(3, 4)] } }],
    ["tab.c", "1 2 pi", { tab: { c: Float64Array.of(1, 2, Math.PI) } }],
    ["tab.c", "table()", { tab: { c: Float64Array.of(7, 8, 9) } }],
    ["tab.n", [4, "2 + 3"], { tab: { n: Int32Array.of(4, 5) } }],
    ["tab.c(2)", 5, { tab: { c: Float64Array.of(0, 5, 0) } }],
    ["tab.c[2]", 5, { tab: { c: Float64Array.of(0, 0, 5) } }],
    ["tab.free", [1, 2], { tab: { free: Float64Array.of(1, 2) } }],
    ["weights", [2, 3], { weights: [2, 3] }],
  ])("%s is %j during the case, and not before or after", (field, value, during) => {
    const scope = model();
    const [before, array] = [structuredClone(fieldsOf(scope)), scope.tab.c];
    const cell =
      typeof value === "string" &&
      `${HEAD},callback f,set ${field},result\nd01ajf,0,1,0,1e-9,look,"${value}",1`;
    const [{ assert }] = load(cell || withSet({ [field]: value }), scope);
    expect([fieldsOf(scope), scope.seen, scope.table.mock.calls]).toEqual([before, [], []]);
    assert();
    expect(scope.seen[0]).toMatchObject(during);
    expect(fieldsOf(scope)).toEqual(before);
    expect(scope.tab.c).toBe(array);
  });

  test("the row's limits, parameters and expected values see the field, and an empty cell sets nothing", () => {
    const scope = model();
    const cases = load(
      `${HEAD},f,param T,param twice,set body.temp,result,rtol
d01ajf,0,temperature(),0,1e-9,twice,3,2*body.temp,T,18,1e-9
d01ajf,0,1,0,1e-9,5,,,5,temperature(),1e-9
d01ajf,0,1,0,1e-9,body.temp,,,,1,1e-9
d01ajf,0,1,0,1e-9,body.temp,,,5,1,1e-9`,
      scope,
    );
    expect(scope.temperature).not.toHaveBeenCalled();
    expect(verdicts(cases)).toEqual([true, true, true, false]);
    expect(scope.temperature.mock.results.map(({ value }) => value)).toEqual([3, 5]);
  });

  test("an allocated array takes elements, and a throw restores every field", () => {
    const scope = model();
    const before = structuredClone(fieldsOf(scope));
    const set = { "body.temp": 2, "tab.free": [1, 2], "tab.free(2)": 7, "c.z.re": 1, "c.z.im": 2 };
    const fails = () => {
      scope.look();
      throw new Error("It has melted.");
    };
    const [thrown, late] = load(
      `${withSet(set, { callbacks: { f: "fails" } })}\n${withSet({ "body.temp": 2, "tab.free(1)": 1 })}`,
      { ...scope, fails },
    );
    expect(thrown.assert).toThrow("It has melted.");
    expect(scope.seen[0]).toMatchObject({
      tab: { free: Float64Array.of(1, 7) },
      c: { z: complex(1, 2) },
    });
    expect(late.assert).toThrow(/line 2[^]*tab\.free has 0 elements/);
    expect(fieldsOf(scope)).toEqual(before);
  });

  test.each([
    [{ "boddy.temp": 1 }, /no export "boddy".*nearest is "body"/],
    [{ "body.tmep": 1 }, /body has no field "tmep".*nearest is "temp"/],
    [{ "body.constructor": 1 }, /no field "constructor"/],
    [{ g: 1 }, /export g cannot be replaced/],
    [{ body: 1 }, /body is not a number/],
    [{ "body.temp": true }, /body.temp needs a number/],
    [{ "body.temp": null }, /body.temp needs a number/],
    [{ "body.temp": "(1, 2)" }, /body.temp needs a number/],
    [{ "body.temp": "#DIV/0!" }, /error of the spreadsheet/],
    [{ "body.temp": "hot" }, /"hot" is not a known variable/],
    [{ "body.isHot": 1 }, /needs true or false/],
    [{ "c.z": { re: 1 } }, /needs a complex number/],
    [{ "body.temp(1)": 1 }, /body.temp is not an array/],
    [{ "tab.c": [1, 2] }, /tab.c has 3 elements, but 2 are given/],
    [{ "tab.c(4)": 1 }, /tab.c has 3 elements/],
    [{ "tab.c(0)": 1 }, /counts from 1/],
    [{ "tab.c(1, 2)": 1 }, /one index/],
    [{ "tab.n(1)": 0.5 }, /tab.n\(1\) needs an integer.*0\.5/],
    [{ "tab.n": [1, 2 ** 31] }, /tab.n\(2\) needs an integer/],
    [{ "tab.c(2)": 1, "TAB.C[1]": 2 }, /tab.c\(2\) is given twice/],
    [[1], /set must be an object/],
  ])("%j is refused as the file is read", (set, message) => {
    const loading = () => load(withSet(set), model());
    expect(loading).toThrow(message);
    expect(loading).toThrow("line 1");
  });
});

test("without a module the columns are refused, and --ignore still leaves them out", () => {
  const sheet = `${HEAD},f,Set name,callback by,result\nd01ajf,0,1,0,1e-9,1,first,Ng,1`;
  expect(verdicts(load(sheet, {}, ["set name", "callback by"]))).toEqual([true]);
  expect(() => load(sheet, {}, ["callback by"])).toThrow(/line 2.*--module.*--ignore/);
  expect(() => load(`${HEAD},callback f,result\nd01ajf,0,1,0,1e-9,planck,1`)).toThrow(
    /line 2.*--module/,
  );
});

test("the manual's example passes", () => {
  const [, section] = readFileSync("reference-data/README.md", "utf8").split(
    "### Your own callbacks",
  );
  const block = (language) => RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``).exec(section)[1];
  const { command } = project({
    "model.js": block("js"),
    "stars.csv": block("csv"),
    "stars.jsonl": block("jsonl"),
  });
  const { stdout } = command(...block("sh").trim().split(" ").slice(2), "stars.jsonl");
  expect(stdout).toContain("3 of 3 cases passed.");
});
