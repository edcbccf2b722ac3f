import { symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { project } from "../../../support/programs.js";
import { found, ported } from "./in-process.js";

function scan(files, ...flags) {
  const { status, stdout } = project(files).command("scan", "--json", ...flags, ".");
  return { status, ...JSON.parse(stdout) };
}

const numbered = (text, tail) => text.padEnd(72) + tail;

test.each([
  ["fixed", "      CALL D01\n* between\n     !GAF(X, Y, N, S, E, IFAIL)", ["1 d01gaf"]],
  ["fixed", "\tCALL D01GAF(X, Y, N,\n\t1 S, E, IFAIL)\nCALL D01FCF(N)", ["1 d01gaf"]],
  [
    "fixed",
    `${numbered("      CALLD01 GAF (X,", "D01AJF10")}\n${numbered("     &  Y)", "D01AJF(2")}`,
    ["1 d01gaf"],
  ],
  [
    "fixed",
    "   40 IF (N .GT. MAX(3, M)) CALL E04UCF(X)\n   50 CALL A00AAF",
    ["1 e04ucf", "2 a00aaf"],
  ],
  [
    "fixed",
    "      V = 2*D01BAF(D01BAZ, A,\n     +  1D3*X02AJF(), 16, F, IFAIL)",
    ["1 d01baf", "2 x02ajf"],
  ],
  [
    "fixed",
    "      PRINT *, 'it''s D01AJF(F)! \\', X02AJF()\n   90 FORMAT (14H D01AKF(DIDN'T, I4)",
    ["1 x02ajf"],
  ],
  [
    "fixed",
    "      REAL*8 H, E01BAF(9)\n      CALLS = E01BAF(1) + F77SUB(1) + X10MAX(2) + S14AAF(H, I)",
    ["2 s14aaf"],
  ],
  [
    "free",
    "use nag_library, only: wp => nag_wp, area => d01gaf, d01fcf\ncall area(x)",
    ["2 d01gaf"],
  ],
  [
    "free",
    "real(8), external :: d01ahf\ninterface; subroutine d01ajf(f); end subroutine d01ajf; end interface\ncall a%d01akf(1)",
    [],
  ],
  [
    "free",
    "call d01&   ! call d01akf(f)\n  &gaf(x); call x04aaf(1, n)\n!$ call nagf_quad_1d_fin_bad(x)",
    ["1 d01gaf", "2 x04aaf", "3 d01ajf"],
  ],
  [
    "free",
    "#if 0\ncall e04ucf\n#else\ncall c05ayf\n#endif\n#ifdef A\ncall nag_quad_1d_gen(f)\n#endif",
    ["4 c05ayf", "7 nag_quad_1d_gen"],
  ],
  [
    "c",
    'extern double d01ahf_(double *);\nchar q = \'"\', *t = "\\"d01sjc(f)\\" // x"; // d01sjc(f)\nint n = 1\'000 + 0xc05adf; auto s = R"(" d01sjc(f) )";',
    [],
  ],
  [
    "c",
    "#define AREA nag_1d_quad_vals\nvoid g() { AREA(n);\n tol = 100 * X02AJC + a * d01ahf_(&a); s.d01sjc(1); NAG_FREE(p); }",
    ["2 d01gac", "3 x02ajc", "3 d01ahf"],
  ],
  [
    "c",
    "#if 0\n#if 1\nd01sjc(f);\n#endif\n#endif\nNag_Spline nag_spline;\nreturn nag_zero_cont_func_brent(a) + nag::ad::d01tb(n);",
    ["7 c05ayc", "7 nag::ad::d01tb"],
  ],
  [
    "matlab",
    "[s, e] = ... d01aj(f)\n d01ga(x', y.') * w'; disp('1% d01aj(f)'); t = x02aj;\n%{\nd01ak(f)\n%}",
    ["2 d01ga", "2 x02aj"],
  ],
  [
    "matlab",
    "h = @d01ga; s = feval('d01aj', x); opts.d01am(1) = nag_int(0); e04uc = 3; e04uc(1)",
    ["1 d01ga", "1 d01aj"],
  ],
  [
    "free",
    "interface_loop: do i = 1, 3\ncall d01bdf(f)\nend do interface_loop\ncall e04abf(x)\nend",
    ["2 d01bdf", "4 e04abf"],
  ],
  [
    "free",
    "interface g\nsubroutine e04abf(x)\nend\nsubroutine own(i)\nend\nend interface\ncall g(1)\ncall g(1.)\nend",
    ["8 e04abf"],
  ],
  [
    "free",
    "interface\nsubroutine area() bind(c, name='d01gac')\nend\nsubroutine d01ajf() bind(c, name='mine')\nend\nend interface\ncall area\ncall d01ajf\nend",
    ["7 d01gac"],
  ],
  [
    "free",
    "module m\ncontains\nfunction s14aaf(x)\nend\nend\nsubroutine a\nuse m\ny = s14aaf(x)\nend\ny = s14aaf(x)\nend",
    ["10 s14aaf"],
  ],
  [
    "free",
    "subroutine a\nreal w(int(x01aaf(0d0)))\ns14aaf(x) = x\ny = s14aaf(x)\nend",
    ["2 x01aaf"],
  ],
  [
    "free",
    "#ifdef A\n#define Q e04abf\n#else\n#define Q own\n#endif\ncall Q(x)\nend",
    ["6 e04abf"],
  ],
  [
    "fixed",
    "#if 0\nIf you need the old code, ask.\n#endif\nC     CALL S14AAF(X)\n      CALL E04\n     +ABF(X)",
    ["5 e04abf"],
  ],
  ["c", "void g(void) {\n#define MAXIT 30\n  e04abc(f, MAXIT);\n}", ["3 e04abc"]],
  [
    "c",
    "#define TIC t = clock();\nvoid g(void) {\nTIC\ne04abc(f);\nTOC\nc05ayc(f);\nEACH(i) e04ucc(f);\nEACH(i) { s14aac(x); }\n}",
    ["4 e04abc", "6 c05ayc", "7 e04ucc", "8 s14aac"],
  ],
  [
    "c",
    "#define GO(x) e04abc(x)\n#define BY(r) r(f)\nvoid g(void) { GO(1); GO(2);\nBY(c05ayc); }",
    ["1 e04abc", "4 c05ayc"],
  ],
  [
    "c",
    "#ifdef A\n#define Q e04abc\n#else\n#define Q c05ayc\n#endif\nvoid g(void) { Q(f); }",
    ["6 e04abc", "6 c05ayc"],
  ],
  [
    "c",
    "#ifdef A\nint g(int a) {\n#else\nint g(double a) {\n#endif\nreturn s14aac(a); }\nvoid e04abc(int);",
    ["6 s14aac"],
  ],
  [
    "c",
    {
      "a.c": "static double s14aac(double x) { return x; }\ndouble y = s14aac(1);",
      "b.c": "double g(void) { return s14aac(1); }",
    },
    ["1 s14aac"],
  ],
  [
    "c",
    {
      "a.c": '#include "a.h"\nvoid g(void) { AREA(n); }',
      "a.h": "#define AREA SUM\n#define SUM d01gac",
    },
    ["2 d01gac"],
  ],
  [
    "cpp",
    "struct A : B { double x = s14aac(1);\nA() : x{s14abc(1)}, y(2) {}\ntemplate <class T> T g(T t) const { double r(s15adc(t));\nauto h = [&](double u) { return s15aec(u); }; } };",
    ["1 s14aac", "2 s14abc", "3 s15adc", "4 s15aec"],
  ],
  ["matlab", "switch m\ncase'd01aj'\nhelp d01ak\nend\nif'd01aj', x = x02aj; end", ["5 x02aj"]],
  ["matlab", "function a\nd01aj = 1;\nfunction b\nr = d01aj(f);", ["4 d01aj"]],
])("in %s source, %j has the calls %j", (kind, text, calls) => {
  expect(found(kind, text)).toEqual(calls);
});

const table = (x, y = "y", n = "n") => `call d01gaf(${x}, ${y}, ${n}, s, e, ifail)`;
const DECLARED =
  "implicit double precision (a-h, o-z)\ndimension x(0:m), p(ld, 3), y(*)\nifail = 1\n";
const tolerance = (text) => `${DECLARED}call d01bdf(f, a, b, ${text}, 0d0, s, e)`;

test.each([
  [
    "fixed",
    "      CALL D01AJF(F, 0D0, 2*B, EA, ER, RES(I), ERR, W(K), LW, IW,\n     & LW/4, IFAIL)",
    "d01ajf(f, 0, 2 * b, ea, er, refAt(res, i - 1), err, w.subarray(k - 1), lw, iw, Math.trunc(lw / 4), ifail)",
  ],
  [
    "free",
    DECLARED + table("x(k+1)", "p(1, j)"),
    "(x.subarray(k + 1), p.subarray((j - 1) * ld), n,",
  ],
  [
    "free",
    DECLARED + table("x(2:n)", "p(:, 2)"),
    "(x.subarray(2, n + 1), p.subarray(ld, ld + ld), n,",
  ],
  [
    "free",
    DECLARED + table("(/0d0, 1d0/)", "[a, y(3)]", "size(y)"),
    "([0, 1], [a, y[2]], y.length,",
  ],
  ["free", tolerance("p(i, j)"), "p[(j - 1) * ld + i - 1]"],
  [
    "free",
    tolerance("-a**2 + (-b)**(1/2) - 2**(-n)"),
    "-(a ** 2) + (-b) ** Math.trunc(1 / 2) - Math.trunc(2 ** -n)",
  ],
  [
    "free",
    tolerance("0.1*a + 1./3. + 0.5 + 0.1d0"),
    "Math.fround(0.1) * a + Math.fround(1 / 3) + 0.5 + 0.1",
  ],
  [
    "free",
    tolerance("dble(i)/n + float(i)/float(n) - (a - dsqrt(new))"),
    "i / n + Math.fround(Math.fround(i) / Math.fround(n)) - (a - Math.sqrt(new_))",
  ],
  ["free", "call d01gaf(x, y, ans=s, er=e, n=3, ifail=i)", "d01gaf(x, y, 3, s, e, i)"],
  [
    "c",
    "int n; double w[9]; d01gac(n/2, w + k, &y[2], &r[i], &e, NAGERR_DEFAULT);",
    "d01gac(Math.trunc(n / 2), w.subarray(k), y.subarray(2), refAt(r, i), e, NAGERR_DEFAULT)",
  ],
  [
    "c",
    "int i; d01smc(f, Nag_Infinite, 0.1f, 1/2, pow(10, -(double)i/2), 200, &r, &e, &qp, NULL, &fail);",
    "(f, Nag_Infinite, Math.fround(0.1), Math.trunc(1 / 2), 10 ** (-i / 2), 200, r, e, qp, null, fail)",
  ],
  ["c", "d01gaf_(x, y, &n, &s, &e, &ifail);", "d01gaf(x, y, n, s, e, ifail)"],
  [
    "matlab",
    "v = [1 2]; [r, ~, w] = d01at(@(x, n) -x.^2, v(2), pi, 0, 1e-8, 'lw', int64(2000));",
    'd01at((x, n) => x.map((x) => -(x ** 2)), v[1], Math.PI, 0, 1e-8, "lw", 2000)',
  ],
  [
    "matlab",
    "r = d01fc([0 -1], [1 - a; 2], nag_int(0), m, @(n, z) z(1)*z(n), 1e-4);",
    "d01fc([0, -1], [1 - a, 2], 0, m, (n, z) => z[0] * z[n - 1], 1e-4)",
  ],
])("in %s source, %j is ported with %j", (kind, text, call) => {
  expect(ported(kind, text)[0].call).toContain(call);
});

test.each([
  ["use other\ncall d01bdf(f, g(2), b, c, d, s, e)", "g may be a function or an array"],
  [`real(8) :: p(:, :)\n${table("p(1, j)")}`, "The shape of p is not known"],
  [DECLARED + table("p(1, :)"), "passed as a copy"],
  [table("x"), "value of ifail on entry is not known"],
])("in %j it says that %s", (text, doubt) => {
  const [{ doubts, text: port }] = ported("free", text);
  expect([doubts.join(), port]).toEqual([
    expect.stringContaining(doubt),
    expect.stringContaining(doubt),
  ]);
});

test("it warns of mistakes, and of none in a right call", () => {
  const mistakes = (text) => ported("free", DECLARED + text)[0].mistakes.join();
  expect(mistakes(table("x"))).toBe("");
  expect(mistakes("call d01gaf(x, y, n, s, e)")).toContain("has 5 arguments");
  expect(mistakes("call d01bdf(f, 0, 1.0, a, b, s, e)")).toMatch(
    /a, must be DOUBLE PRECISION, but is INTEGER.*b, .* single/,
  );
  expect(mistakes("call d01ahf(a)")).toContain("is a function");
  expect(ported("free", `ifail = 0\n${table("x")}`)[0].remarks.join()).toContain(
    "throws NagFailure",
  );
});

test("a code base: modules, includes, stand-ins, links, binaries and old encodings", () => {
  const { command, cwd } = project({
    "a/main.f": Buffer.from(
      "C  Int\xe9grale\r\n      USE KIT\r\n      INCLUDE 'more.txt'\r\n      CALL AREA(X)\r\n      Y = S14AAF(X, I)\r\n      END\r\n",
      "latin1",
    ),
    "a/more.txt": "      CALL C05AYF(A)\n",
    "b/kit.f90": "module kit\nuse nag_library, area => d01gaf\nend\nfunction s14aaf(x, i)\nend\n",
    "b/blob.c": Buffer.from([127, 69, 76, 70, 0, 0, 0]),
    "node_modules/x.c": "void f() { e04ucc(1); }",
  });
  symlinkSync("..", join(cwd, "a/loop"));
  const { calls, unread } = JSON.parse(command("scan", "--json", ".").stdout);
  expect(calls).toMatchObject([
    { file: "a/main.f", line: 4, routine: "d01gaf", chapter: "d01", isAvailable: true },
    { file: "a/more.txt", line: 1, routine: "c05ayf", chapter: "c05", isAvailable: false },
  ]);
  expect(unread).toEqual([{ file: "b/blob.c", reason: "it is a binary file, not text" }]);
  expect(command("scan", ".")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^Scan: this package does not cover[^]*lacks c05ayf[^]*gsl_root[^]*s14aaf is defined/,
    ),
  });
  expect([command("scan", "b").status, command("scan", "nowhere").status]).toEqual([0, 2]);
});

test("the report gives a warning once with its count, the caveats of an equivalent, and CXX for C++", () => {
  const call = "ifail = 0\ncall d01gaf(x, x, 9, s, e, ifail)\n";
  const { stdout } = project({
    "a.f90": `real(8) x(9), s, e\n${call.repeat(3)}call c02aff\ncall m01daf\ncall g05skf\ncall f04adf\ny = s17ajf(x)\nend`,
    "b.cpp": "double g() { return X02AJC; }",
  }).command("scan", ".");
  const text = stdout.replace(/\s+/g, " ");
  expect(text.match(/WARNING, for \d+ calls|ifail is 0 on entry/g)).toEqual([
    "WARNING, for 3 calls",
    "ifail is 0 on entry",
  ]);
  expect(text).toMatch(
    /complex coefficients.*zgesv.*takes the variance.*inverse of the ranks.*await cephes\.compiled.*below about 26/,
  );
  expect(text).toMatch(/make FC="[^"]*gfortran" CXX="[^"]*c\+\+"/);
});

test("a callback's outline has the source's own names, from another file too", () => {
  const { calls } = scan(
    { "a.f90": "external g\ncall d01bdf(g, a, b, c, d, r, e)\nend", "b.f90": "function g(t)\nend" },
    "--port",
  );
  expect(calls[0].port.text).toContain("function g(t: number): number");
});

test("a call is found wherever its lines are broken", () => {
  const statement = "IF (A.GT.1) CALL D01GAF(X, 'it''s !', N, S, E, IFAIL)";
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: statement.length - 1 }).filter((at) => statement[at - 1] !== "'"),
      (at) => {
        const [head, tail] = [statement.slice(0, at), statement.slice(at)];
        const expected = [`${at > statement.indexOf("D01") ? 1 : 3} d01gaf`];
        expect(found("fixed", `      ${head}\nC d01ajf(f)\n     +${tail}`)).toEqual(expected);
        expect(found("free", `${head}&\n! d01ajf(f)\n &${tail}`)).toEqual(expected);
      },
    ),
    { seed: 37 },
  );
});
