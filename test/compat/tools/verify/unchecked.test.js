// The ways in which a file could pass with something in it unchecked.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { loadCases } from "quadrature-d01/verify";
import { describe, expect, test } from "vitest";
import { pick, seeded } from "../../../support/families.js";
import { project } from "../../../support/programs.js";

const pathOf = (text) => join(project({ runs: text }).cwd, "runs");
const load = (text, options) => loadCases([pathOf(text)], options);
const verdicts = (text) => load(text).map(({ run }) => run().passed);
const lines = (count, make) => Array.from({ length: count }, (_, i) => make(i));

function thrownBy(action) {
  try {
    action();
  } catch (thrown) {
    return thrown;
  }
  throw new Error("Nothing was thrown.");
}

const faultsOf = (text, options) => thrownBy(() => load(text, options)).message.split("\n");

const HEAD = "routine,f,a,b,epsabs,epsrel";
/** The integral is 1. */
const UNIT = "d01ajf,1,0,1,0,1e-6";
const json = (rest) => `{"routine":"d01ajf","f":"1","a":0,"b":1,"epsabs":0,"epsrel":1e-6,${rest}}`;

describe("a row that may be a case or not", () => {
  const IDS = ["#1", "% in band", "!urgent", "// old", "# 7", '"#2, again"', " #3"];

  test("fails by its line, and either advice settles it", () => {
    const draw = seeded(1);
    for (const delimiter of [",", ";", "\t", "|"]) {
      const rows = lines(20, (i) => [i % 5 ? pick(draw, IDS) : "plain", pick(draw, [1, 7])]);
      const sheet = (write) =>
        [`id,${HEAD},result`, ...rows.map(write)].join("\n").replace(/,(?! )/g, delimiter);
      const isRight = ([, result]) => result === 1;
      const isPlain = ([id]) => id === "plain";

      const cases = load(sheet(([id, result]) => `${id},${UNIT},${result}`));
      expect(cases.map(({ line, run }) => [line, run().passed])).toEqual(
        rows.map((row, i) => [i + 2, isPlain(row) && isRight(row)]),
      );
      expect(cases[rows.findIndex((row) => !isPlain(row))].assert).toThrow(
        /line \d+[^]*apostrophe[^]*#d01ajf/,
      );

      const asCase = ([id, result]) => `${id.replace(/^["\s]?/, "$&'")},${UNIT},${result}`;
      expect(verdicts(sheet(asCase))).toEqual(rows.map(isRight));
      const asComment = (row) => `${row[0]},${isPlain(row) ? "" : "#"}${UNIT},${row[1]}`;
      expect(verdicts(sheet(asComment))).toEqual(rows.filter(isPlain).map(isRight));
    }
  });

  test("is named in a file that has no other", () => {
    expect(() => load(`id,${HEAD},result\n#1,${UNIT},1`)).toThrow(/no cases.* line 2.*apostrophe/);
  });

  test("is none if it is prose, or its mark stands before the routine", () => {
    const prose = ["# tried: d01ahf, d01ajf, d01akf", '# a 5" pipe,"open', '"# a" b,c', "%,,,"];
    expect(verdicts([`id,${HEAD},result`, ...prose, `1,${UNIT},1`].join("\n"))).toEqual([true]);
    expect(verdicts(`${HEAD},result\n#${UNIT},7\n% ${UNIT},7\n${UNIT},1`)).toEqual([true]);
  });

  test("is found above the header too, where sorting may have put it", () => {
    const cases = load(`Runs of,d01ajf\na,${UNIT},7\nid,${HEAD},result\nz,${UNIT},1`);
    expect(cases.map(({ run }) => run().passed)).toEqual([false, true]);
    expect(cases[0].assert).toThrow(/line 2[^]*above the header/);
  });

  test("is found inside a remark whose quote was left open", () => {
    const text = `${HEAD},result,note\n${UNIT},1,"first\n${UNIT},7,\n${UNIT},1,last"`;
    expect(load(text).find(({ line }) => line === 3).assert).toThrow(/inside a quoted cell/);
  });

  test("a mark inside a quoted cell hides nothing", () => {
    const text = `${HEAD},result,note\n${UNIT},1,"see\n#4"\n${UNIT},7,\n${UNIT},1,"last"`;
    expect(verdicts(text)).toEqual([true, false, true]);
  });
});

describe("a zero with an exponent", () => {
  const ZEROS = ["0.000E+00", "0.0D0", "-0.00e+000", ".0000E+00", "0.0000E-01", "0e0"];
  const ROUTINES = ["d01ajf", "d01sjc", "d01aj", "d01rjf"];
  const family = (integrand) => {
    const draw = seeded(2);
    const row = () =>
      `${pick(draw, ROUTINES)},${integrand(10 ** draw(-30, -4))},0,2*PI,1e-10,1e-6,${pick(draw, ZEROS)}`;
    return [`${HEAD},result`, ...lines(30, row)].join("\n");
  };

  test("is not met by a small integral, at any scale", () => {
    expect(verdicts(family((scale) => scale))).toEqual(Array(30).fill(false));
    expect(verdicts(family((scale) => `${scale}*(sin(x)+1e-9)`))).toEqual(Array(30).fill(false));
  });

  test("is met by zero, and by what rounding leaves of an integral that cancels", () => {
    expect(verdicts(family(() => 0))).toEqual(Array(30).fill(true));
    expect(verdicts(family((scale) => `${scale}*sin(x)`))).toEqual(Array(30).fill(true));
  });

  test("says how to allow more, and a zero without an exponent keeps its digits", () => {
    const row = "d01ajf,4e-4,0,1,0,1e-6";
    const text = `${HEAD},result,tol\n${row},0.000E+00,\n${row},0.000E+00,1e-3\n${row},0.000,`;
    expect(verdicts(text)).toEqual([false, true, true]);
    expect(load(text)[0].assert).toThrow(/tolerance/);
  });
});

describe("a tolerance with an empty result", () => {
  test.each(["0", "0 or 5", "<=1", "0.0", ""])("is refused where ifail is '%s'", (ifail) => {
    for (const column of ["tol", "rtol"]) {
      expect(faultsOf(`${HEAD},result,${column},ifail\n${UNIT},,1e-8,${ifail}`)).toEqual([
        expect.stringContaining(`line 2: ${column} is given, but no result`),
      ]);
    }
  });

  test("is refused where C's code is NE_NOERROR", () => {
    expect(() => load(`${HEAD},result,tol,code\nd01sjc,1,0,1,0,1e-6,,1e-8,ne_noerror`)).toThrow(
      "but no result",
    );
  });

  test("is not, once that is empty too", () => {
    expect(verdicts(`${HEAD},result,tol,ifail\n${UNIT},,,0`)).toEqual([true]);
  });

  test("may fill its column where the call is to fail, or has no result", () => {
    const text = `${HEAD},lw,ndim,npts,vk,result,tol,ifail
${UNIT},2,,,,,1e-8,6
d01gyf,,,,,,,4,631,1 198 82 461,,1e-8,0`;
    expect(verdicts(text)).toEqual([true, true]);
  });
});

describe("an expectation with several fields", () => {
  const expecting = (result) => json(`"expect":${JSON.stringify({ result })}`);

  test("passes only if each of them holds", () => {
    const draw = seeded(3);
    const PARTS = [
      (holds) => ({ value: holds ? 1 : 7, [pick(draw, ["tol", "rtol"])]: 1e-3 }),
      (holds) => ({ atMost: holds ? 2 : 0.5 }),
      (holds) => ({ size: holds ? "0.2E+01" : 300 }),
    ];
    const family = lines(60, (i) =>
      PARTS.filter((_, k) => k !== i % 4).map((part) => [part, draw() < 0.7]),
    );
    const text = family.map((parts) =>
      expecting(Object.assign({}, ...parts.map(([part, holds]) => part(holds)))),
    );
    expect(verdicts(text.join("\n"))).toEqual(
      family.map((parts) => parts.every(([, holds]) => holds)),
    );
  });

  test.each([
    [{ value: 7, atMost: 2 }, "needs tol or rtol"],
    [{ value: 7, size: 2 }, "needs tol or rtol"],
    [{ tol: 1e-9, atMost: 2 }, "no value"],
    [{ value: 7, tol: -1, atMost: 2 }, "tol for result must be"],
    [{ value: null, tol: 1, size: 2 }, "value for result must be"],
    [{ size: -3, atMost: 2 }, "size for result must be"],
    [{ size: 2, atMost: [0] }, "atMost for result must be"],
  ])("%j is refused", (result, cause) => {
    expect(() => load(expecting(result))).toThrow(cause);
  });

  test("a row's tolerance does not spoil a bound", () => {
    expect(verdicts(json('"result":{"atMost":2},"tol":1e-9'))).toEqual([true]);
  });
});

test("an output that the call did not set is within no bound", () => {
  const [{ run }] = load(`${HEAD},lw,w(2),ifail\n${UNIT},2,<=1,6`);
  expect(run().checks.map(({ passed }) => passed)).toEqual([false, true]);
});

test("a negative tolerance of a QUADPACK run admits nothing", () => {
  const run = json('"expect":{"ier":0,"result":7,"resultTol":-1,"abserr":0,"abserrTol":1}');
  expect(verdicts(run.replace('"routine":"d01ajf"', '"algorithm":"qags"'))).not.toContain(true);
});

describe("a name that is given twice", () => {
  test.each([
    ["result", '"expect":{"result":7,"result":"1.000"}'],
    ["expect", '"expect":{"result":7},"expect":{"ifail":0}'],
    ["tol", '"expect":{"result":{"value":7,"tol":0,"t\\u006fl":9}}'],
    ["value", '"expect":{"result":{"oneOf":[{"value":7,"value":1,"tol":0.1}]}}'],
    ["b", '"b":2,"result":2'],
    ["note", '"params":{"note":1,"note":2},"result":1'],
  ])("%s is refused in JSON", (name, rest) => {
    for (const text of [json(rest), `[\n${json(rest)}]`]) {
      expect(() => load(text)).toThrow(`"${name}" is given twice`);
    }
  });

  test("does no harm in a remark or an ignored field, or with the same value", () => {
    const text = json('"note":"a","note":"b","by":{"a":1,"a":2},"by":2,"b":1,"result":"1"');
    expect(load(text, { ignore: ["by"] })[0].run().passed).toBe(true);
  });

  test.each([
    ["param T,parameter T", "given twice"],
    ["ruser(1),RUSER[0]", "given twice"],
    ["ruser,ruser(1)", "given twice"],
    ["w(1),expected w(1)", "given twice"],
    ["w(0),w(1)", "counts from 1"],
  ])("the columns %s are refused", (columns, cause) => {
    expect(() => load(`${HEAD},result,${columns}\n${UNIT},1,7,0`)).toThrow(cause);
  });
});

describe("a failure", () => {
  test.each([
    ["d01ajf", "ifail", "0"],
    ["d01ajf", "ifail", ""],
    ["d01ajf", "ifail", "3"],
    ["d01aj", "ifail", "0"],
    ["d01sjc", "code", "NE_NOERROR"],
  ])("of %s with %s '%s' has the call's message, once", (routine, column, code) => {
    const [{ assert }] = load(
      `${HEAD},result,${column}\n${routine},sqrt(0.9-x),0,1,0,1e-8,0.5,${code}`,
    );
    expect(thrownBy(assert).message.match(/NaN.* x = 0\.9/g)).toHaveLength(1);
  });

  test("has the message of an error exit of the Toolbox, and of a ball's call", () => {
    expect(load(`${HEAD},lw,ifail\nd01aj,x,0,1,0,1e-8,2,0`)[0].assert).toThrow(/\blw\b/);
    const ball = { ndim: 2, radius: -1, epsa: 0, epsr: 1e-4, method: 1, icoord: 0, f: 1, exact: 1 };
    expect(load(JSON.stringify(ball))[0].assert).toThrow(/radius/);
  });

  test.each([TypeError, SyntaxError, ReferenceError, EvalError])(
    "keeps the model's error as its cause: %o",
    (Kind) => {
      const error = new Kind("the table ends here");
      const table = () => {
        throw error;
      };
      const [inIntegrand, inLimit] = load(
        `${HEAD},result\nd01atf,table(x),0,1,0,1e-8,1\nd01atf,0.1*X,0,table(),0,1e-8,1`,
        { scope: { table } },
      ).map(({ assert }) => thrownBy(assert));
      expect(inIntegrand.cause).toBe(error);
      expect(inLimit.cause.cause).toBe(error);
      for (const { message } of [inIntegrand, inLimit]) expect(message).toContain(error.message);
    },
  );
});

test("a file's URL is its path, as an object or as text", () => {
  const path = join(
    project({ "my runs #1.csv": `${HEAD},result\n${UNIT},1` }).cwd,
    "my runs #1.csv",
  );
  const url = pathToFileURL(path);
  for (const file of [url, url.href]) {
    expect(loadCases([file])).toMatchObject([
      { file: path, name: "d01ajf (my runs #1.csv, line 2)" },
    ]);
  }
  expect(() => loadCases([new URL("data:,routine")])).toThrow(/files must be .*file URLs/);
});

test("each unknown column is named once, with the number of its rows", () => {
  const rows = lines(
    50,
    (i) => `${i},${UNIT.replace("aj", i % 2 ? "aj" : "rj")},1,Ng,${i < 9 ? "" : "May"}`,
  );
  expect(faultsOf([`id,${HEAD},result,Author,date`, ...rows].join("\n"))).toEqual([
    expect.stringMatching(/line 2: "Author" is not a known .* 49 more rows/),
    expect.stringMatching(/line 11: "date" is not a known .* 40 more rows/),
  ]);
  expect(faultsOf([`,${HEAD},result,note,id`, ...rows].join("\n"))).toEqual([
    expect.stringMatching(/line 2: column 1 .* no heading.* 49 more rows/),
  ]);
  expect(faultsOf(lines(50, () => json('"by":1,"expect":{"result":1}')).join("\n"))).toHaveLength(
    1,
  );
});

test.each(["radius", "upper", "lw"])("a row of totals with a %s has no routine", (column) => {
  expect(faultsOf(`id,${HEAD},${column},result\nTotal,,,0,1,0,1e-8,2,0.5`)).toEqual([
    expect.stringContaining("line 2: it has no routine"),
  ]);
});

test("a file with decimal commas keeps them in atan, and leaves a kind in doubt", () => {
  const sheet = (f) => `${HEAD},result\n`.replaceAll(",", ";") + `d01ajf;${f};0;1;0;1e-8;0,982794`;
  expect(verdicts(sheet("atan(1,5)"))).toEqual([true]);
  expect(() => load(sheet("real(3,8)"))).toThrow("a space after the comma");
});

test.each([
  ["4*ATAN(1.)*X", "1.570796371", /ATAN\(1\.\) has single precision.* fround\(ATAN\(1\.\)\)/],
  ["X*2**(-1)", "0.00000", /2\*\*\(-1\) is a power of integers, and gives 0/],
])("a failure of %s names Fortran's reading", (f, result, hint) => {
  const { message } = thrownBy(load(`${HEAD},result\nd01ajf,${f},0,1,0,1e-8,${result}`)[0].assert);
  expect(message).toMatch(hint);
  expect(message).toContain("the case passes");
});

test("a number in brackets is an expression, and null is no number", () => {
  const from = (a) => `${HEAD},result\nd01ajf,x,${a},3,0,1e-8,3.375`;
  expect([verdicts(from("-1.5")), verdicts(from("(1.5)"))]).toEqual([[true], [true]]);
  const adding = (term, rest) =>
    json(`${rest},"result":"1.000"`).replace('"f":"1"', `"f":"1+${term}"`);
  expect(() => load(adding("T", '"params":{"T":null}'))).toThrow("param T is null");
  expect(load(adding("ruser(1)", '"ruser":[null]'))[0].assert).toThrow("ruser(1) is not given");
});

test("an array that is left empty is malformed, unless the call is to fail", () => {
  const box = (ndim, a, b, ifail) =>
    `routine,f,ndim,a,b,minpts,maxpts,eps,lenwrk,ifail\nd01fcf,1,${ndim},${a},${b},0,1000,1e-4,500,${ifail}`;
  expect(() => load(box(2, "", "", 0))).toThrow("a must be given");
  expect(() => load(box(2, "0 0", "", 0))).toThrow("b must be given");
  expect(() => load("routine,n,x,y,ifail\nd01gaf,4,0 1 2 3,,0")).toThrow("y must be given");
  expect(verdicts(box(16, "", "", 1))).toEqual([true]);
});

test("an earlier call has its own parameters", () => {
  // The first call expands T*x, and the second integrates that expansion over [0, 1].
  const call = {
    routine: "d01arf",
    f: "T*x",
    a: 0,
    b: 1,
    relacc: 0,
    absacc: 1e-8,
    maxrul: 0,
    iparm: 2,
  };
  const after = [{ iparm: 1, params: { T: 6 } }];
  expect(
    verdicts(JSON.stringify({ ...call, params: { T: 2 }, after, expect: { ans: "3.00000" } })),
  ).toEqual([true]);
});

test.each(["real(x,dp)", "real(x, kind=nag_wp)"])("the named kind in %s is a double", (f) => {
  expect(verdicts(`${HEAD},result\nd01ajf,"${f}",0,3,0,1e-8,4.50000000000`)).toEqual([true]);
});

test("a result of 0 in a spreadsheet is zero, to rounding error or to the row's tolerance", () => {
  const rows = [
    ["9e-6*x,0,1,0,1e-8,0,", false],
    ["1e-9*x,0,1,0,1e-8,-0,", false],
    ["1e-9*x,0,1,0,1e-8,0 or 1,", false],
    ["1e-9*x,0,1,0,1e-8,0,1e-9", true],
    ["sin(x),-1,1,1e-10,1e-8,0,", true],
    ["1e9*cos(x),0,PI,1,1e-8,0,", true],
    ["log(x)+1,0,1,1e-10,0,0,", true],
  ];
  const sheet = [`${HEAD},result,tol`, ...rows.map(([row]) => `d01ajf,${row}`)].join("\n");
  expect(verdicts(sheet)).toEqual(rows.map(([, passes]) => passes));
});

describe("a Toolbox case that omits an optional size", () => {
  const BOX = { f: "x[0]*x[1]", a: [0, 0], b: [1, 1] };
  const RULE = { weight: [1, 1], abscis: [0.5, 0.5] };
  const LATTICE = { f: BOX.f, lower: "0", upper: "1", npts: 2, nrand: 2 };
  const sheet = (inputs, value) =>
    JSON.stringify({ ...inputs, expect: { result: { value, rtol: 1e-2 } } });

  test.each([
    [{ routine: "d01ga", x: [0, 1, 3, 9], y: [0, 1, 9, 81] }, 243],
    [{ routine: "d01fc", ...BOX, minpts: 0, maxpts: 1000, eps: 1e-6 }, 0.25],
    [{ routine: "d01fb", f: BOX.f, nptvec: [1, 1], ...RULE }, 0.25],
    [{ routine: "d01gc", ...LATTICE, vk: [0, 0] }, 0.25],
    [{ routine: "d01gd", ...LATTICE, vk: [0, 0] }, 0.25],
  ])("takes it from the arrays: %j", (inputs, value) => {
    expect(verdicts(`${sheet(inputs, value)}\n${sheet(inputs, 2 * value)}`)).toEqual([true, false]);
  });

  test("is malformed if no array gives it", () => {
    expect(faultsOf(sheet({ routine: "d01gc", ...LATTICE }, 0.25)).join()).toContain("ndim");
  });
});
