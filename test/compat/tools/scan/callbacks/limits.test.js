// What is not translated is said, with its place, and never runs in silence.
import { beforeAll, describe, expect, test, vi } from "vitest";
import { ported, translated } from "../in-process.js";
import { compiled } from "./modules.js";

const f = (body, ...others) =>
  [
    `real(8) function f@(x)\n${body}\nend`.replace(/^(?!real\(8\) f|use|implicit)/m, "real(8) x\n"),
    ...others,
  ].join("\n");
const callOf = (name) =>
  `subroutine run_${name}\nreal(8) r, e\nreal(8), external :: ${name}\ncall d01bdf(${name}, 0d0, 1d0, 0d0, 1d-3, r, e)\nend`;
const fileOf = (text, k) => [`${k}.f90`, `${text.replaceAll("@", k)}\n${callOf(`f${k}`)}`];

/** Each has `x / 4` in a statement that can be translated. */
const BEYOND = [
  [
    f("integer(8) :: s = 1\ns = mod(s*1103515245_8 + 12345, 2_8**31)\nf@ = x/4*s"),
    /:4: This product, which may have more digits/,
  ],
  [
    f(
      "real(8) t@, g@\nexternal g@\nintrinsic dsin\nf@ = t@(dsin, x/4)\nf@ = t@(g@, x)",
      "real(8) function t@(p, y)\nreal(8) p, y\nt@ = p(y + 1)\nend",
      "real(8) function g@(y)\nreal(8) y\ny = 2*y\ng@ = y\nend",
    ),
    /which takes other arguments than/,
  ],
  [f("real(8) a, b\nequivalence (a, b)\na = x/4\nf@ = b"), /:1: The EQUIVALENCE at \S+:4 is not/],
  [
    f("type pair\nreal(8) a\nend type\ntype(pair) p\np%a = x\nf@ = x/4"),
    /:7: a, which is a component of a derived type/,
  ],
  [f("read *, y\nf@ = x/4*y"), /:3: READ is not translated/],
  [f("write (7, *) x\nf@ = x/4"), /:3: Output to 7 is not translated/],
  [
    f("k = 0\nif (x > 0) go to 2\n1 k = k + 1\n2 k = k + 2\nif (k < 9) go to 1\nf@ = x/4"),
    /:4: The jump to label 2 has no structured form/,
  ],
  [
    f("if (x > 0) go to 1\nif (x < -1) then\n1 x = 2\nend if\nf@ = x/4"),
    /:3: The jump to label 1 has no structured form/,
  ],
  [f("assign 1 to k\ngo to k\n1 f@ = x/4"), /ASSIGN is not translated.*An assigned GO TO/],
  [
    f("real(8) a\ncommon /c@/ a\nf@ = x/4*a", "subroutine s@\ncommon /c@/ p, q\nend"),
    /COMMON \/C\d+\/ is laid out differently at \S+:8/,
  ],
  [f("f@ = x/4\nreturn\nentry g@(x)\ng@ = 1"), /has an ENTRY/],
  [f("call s@(*1)\n1 f@ = x/4", "subroutine s@(*)\nreturn 1\nend"), /:3: /],
  [f("real(8) v(2)\nv = x/4\nwhere (v > 0) v = 1\nf@ = v(1)"), /:5: WHERE is not/],
  [f("real(8) v(2)\nv = x/4\nforall (i = 1:2) v(i) = i\nf@ = v(1)"), /:5: FORALL is not/],
  [
    f("real(8) v(2)\ndo concurrent (i = 1:2)\nv(i) = x/4\nend do\nf@ = v(1)"),
    /:4: This form of DO/,
  ],
  [f("f@ = x/4\nassociate (a => x)\nf@ = a\nend associate"), /:4: ASSOCIATE is not/],
  [f("real(8), pointer :: p\nallocate (p)\nf@ = x/4"), /:4: /],
  [f("real(16) q\nq = x\nf@ = x/4\nf@ = q/3"), /A number of the kind 16/],
  [
    f("character(3) s\nf@ = x/4\ns = 'long'\nif (s == 'lon') f@ = 1"),
    /:5: An assignment to a CHARACTER.*:6: A comparison/,
  ],
  [f("real(8) a(2, 2)\na = x/4\na = matmul(a, a)\nf@ = a(1, 1)"), /:5: This use of matmul/],
  [f("f@ = x/4\nf@ = f@*rand()"), /:4: No function or subroutine rand/],
  [f("call random_number(y)\nf@ = x/4*y"), /random_number/],
  [f("f@ = x/4\nf@ = f@*tpyo"), /tpyo is used but never set/],
  [f("use absent\nf@ = x/4\nf@ = y"), /the module absent is not among the sources/],
  [f("include 'absent.inc'\nf@ = x/4"), /absent\.inc/],
  [f("f@ = x/4\n#ifdef TWICE\nf@ = 2*f@\n#endif"), /:5: .*depends on a preprocessor condition/],
  [
    f("f@ = x/4\ncall s@(0.5, f@)", "subroutine s@(a, b)\nreal(8) a, b\nb = a\nend"),
    /s\d+ takes a as DOUBLE PRECISION, but is given/,
  ],
  [
    f("f@ = x/4\nf@ = g@(x)", "real(8) function g@(x)\nreal(8) x\ng@ = x\nend"),
    /g\d+ is a DOUBLE PRECISION function, but is used here as/,
  ],
  ["function f@(x)\nf@ = x/4\nend", /as a DOUBLE PRECISION function, which it is not/],
  [
    f("real(8) y, g, h\ng(t) = t*y\nh(y) = g(1.) + y\ny = x/4\nf@ = h(2d0)"),
    /gfortran takes y for the argument of h/,
  ],
  [
    `module m@\ninterface half\nmodule procedure h\nend interface\ncontains\nreal(8) function h(y)\nreal(8) y\nh = y/2\nend function\nend module\n${f("use m@\nf@ = x/4\nf@ = half(x)")}`,
    /The generic name half/,
  ],
  [
    f("real(8), external :: other@\nf@ = other@(x/4)"),
    /No function or subroutine other\d+ is among the sources/,
  ],
  [
    f("real(8) k(8), c(8)\ncommon /s@/ k, c\nifail = 0\ncall e02bbf(8, k, c, x/4, f@, ifail)"),
    /e02bbf is not in this package.*FITPACK's splev/,
  ],
];

describe("beyond what is translated", () => {
  let translation, module;

  beforeAll(async () => {
    translation = translated(Object.fromEntries(BEYOND.map(([text], k) => fileOf(text, k))));
    module = await compiled(translation.text);
  });

  test.for(BEYOND.map(([, reason], k) => [reason, k]))("the reason is %s", ([reason, k]) => {
    const { isTranslated, reasons } = translation.callbacks.get(`f${k}`);
    expect(reasons.join(" ")).toMatch(reason);
    expect(isTranslated).toBe(false);
    expect(translation.text).toContain(`// Check: ${reasons[0]}`);
    expect(() => module[`f${k}`](1)).toThrow(
      expect.objectContaining({ message: expect.toBeOneOf(reasons) }),
    );
    expect(String(module[`f${k}`]), "the rest is written").toContain("x / 4");
  });

  test("a routine that the package lacks has a typed outline", () => {
    expect(translation.text).toMatch(
      /function e02bbf\(argument1: number, k: Float64Array, c: Float64Array, argument4: number,\s+\w+: Ref,\s+ifail: Ref\): void/,
    );
  });
});

test("output to the terminal is logged, STOP throws, and the source's text stays text", async () => {
  const body = `real(8) v(2)
    ! */ \u2028 throw 1
    ! @ts-expect-error
    v = x
    print '(a, 3f5.1)', 'it''s "\${x}" \\', x, v
    write (6, *) (i*x, i = 1, 2)
    write (0, 1) x > 0
    1 format (l1)
    if (x < 0) stop '\`); throw 2; //'
    if (x > 9) pause 'too large'
    f@ = x`;
  const { text, callbacks } = translated(Object.fromEntries([fileOf(f(body), 0)]));
  expect(callbacks.get("f0")).toMatchObject({ isTranslated: true });
  expect(text).not.toContain("Check:");
  const { f0 } = await compiled(text);
  const [log, error] = ["log", "error"].map((name) => vi.spyOn(console, name).mockReturnValue());
  expect(f0(2)).toBe(2);
  expect(log.mock.calls).toEqual([
    [`it's "\${x}" \\`, 2, 2, 2],
    [2, 4],
  ]);
  expect(error.mock.calls).toEqual([[true]]);
  expect(() => f0(-1)).toThrow("stop '`); throw 2; //'");
  expect(() => f0(10)).toThrow("pause 'too large'");
  vi.restoreAllMocks();
});

test("a callback whose source is missing keeps its outline", () => {
  const [{ text, callbacks }] = ported("free", callOf("g"));
  expect(text).toContain('throw new Error("Port the body of g');
  expect(callbacks).toEqual([
    { name: "g", isTranslated: false, reasons: [expect.stringMatching(/is among the sources/)] },
  ]);
});

describe("a callback that is an argument of the caller", () => {
  const wrapper =
    "subroutine wrap(g)\nreal(8) g, r, e\nexternal g\ncall d01bdf(g, 0d0, 1d0, 0d0, 1d-3, r, e)\nend";
  const user = (k) =>
    `${f("f@ = x*@")}\nsubroutine use@\nreal(8), external :: f@\ncall wrap(f@)\nend`.replaceAll(
      "@",
      k,
    );

  test("is the one that is passed for it", () => {
    const [{ text, callbacks }] = ported("free", `${wrapper}\n${user(1)}`);
    expect(callbacks).toEqual([{ name: "f1", isTranslated: true, reasons: [] }]);
    expect(text).toContain("const g = f1;");
  });

  test("may be one of several, and all are exported", () => {
    const { text, callbacks } = translated({ "a.f90": [wrapper, user(1), user(2)].join("\n") });
    expect([...callbacks.values()].map(({ name, isTranslated }) => [name, isTranslated])).toEqual([
      ["g", false],
      ["f1", true],
      ["f2", true],
    ]);
    expect(text.match(/export function \w+/g)).toEqual([
      "export function f1",
      "export function f2",
    ]);
  });
});
