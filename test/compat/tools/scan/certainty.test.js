// What the random programs do not have: each case is ported rightly with no Check, or says what is not known.
import { expect, test } from "vitest";
import { ported } from "./in-process.js";
import { moduleGraph } from "./module-graph.js";

const fortran = (before, actual, after = "") =>
  `${before}\ncall d01bdf(f, ${actual}, 1d0, 0d0, 1d-3, r, e)\n${after}\nend`.replace(
    /\[own\]/,
    "double precision r, e\nexternal f",
  );
const c = (before, actual, inside = "") =>
  `${before}\nvoid go(void) { double r, e; ${inside}\nd01sjc(f, ${actual}, 1, 0, 1e-3, 200, &r, &e, &qp, &comm, &fail); }`;
const matlab = (before, actual) => `${before}\nr = d01aj(@(x) x, ${actual}, 1, 0, 1e-6);`;
const checksOf = ({ text }) => text.match(/(?<=\/\/ Check: ).*/g) ?? [];

const SUBMODULE = `module m
double precision, private :: k
interface
module subroutine run(n, r, e)
double precision n, r, e
end
end interface
end
submodule (m) impl
contains
module procedure run
external f`;

test.each([
  ["free", fortran(SUBMODULE, "k / n", "end procedure"), "k / n"],
  ["free", fortran("subroutine s(p, ld)\n[own]\nreal(8) p(0:ld, *)", "p(1, 2)"), "p[ld + 2]"],
  ["free", fortran("subroutine s(p)\n[own]\nreal(8) p(-1:)", "p(1)"), "p[2]"],
  [
    "free",
    fortran(
      "[own]\nreal(8) v(0:3)\nassociate (w => v, u => v(1:))",
      "w(1) + u(1)",
      "end associate",
    ),
    "w[1] + u[0]",
  ],
  [
    "free",
    fortran(
      "type a\ninteger k\nend type\ntype, extends(a) :: b\nreal(8) v(0:1)\nend type\ntype(b) o\n[own]",
      "o%k / 2 * o%v(1)",
    ),
    "Math.trunc(o.k / 2) * o.v[1]",
  ],
  [
    "free",
    fortran(
      "[own]\ndouble precision log2",
      "log2(2d0)",
      "end\ndouble precision function log2(x)\nreal(8) x",
    ),
    "log2(2)",
  ],
  [
    "free",
    fortran("[own]\ninteger sqrt\nexternal sqrt", "dble(sqrt(2d0) / 2)"),
    "Math.trunc(sqrt(2) / 2)",
  ],
  [
    "free",
    fortran("use iso_fortran_env, only: wp => real32\n[own]", "dble(0.1_wp)"),
    "Math.fround(0.1)",
  ],
  ["free", fortran("use nag_library\n[own]", "0.1_nag_wp * x01aaf(0d0)"), "0.1 * x01aaf(0)"],
  ["free", fortran("#define HALF(x) x / 2\n#define N 7.\n[own]", "dble(HALF(N))"), "7 / 2"],
  ["free", fortran("[own]", "sign(1d0, dble(k / 3))"), "Math.trunc(k / 3) + 0"],
  ["free", moduleGraph(300), "k0 / 2"],
  [
    "free",
    {
      "a.f90": fortran("use grid\n[own]", "v(2)"),
      "b.f90": "module grid\nreal(8), allocatable :: v(:)\nend",
      "c.f90": "subroutine set(n)\nuse grid, w => v\nallocate (w(0:n))\nend",
    },
    "v[2]",
  ],
  [
    "fixed",
    {
      "a.f": fortran("      INCLUDE 'k.inc'\n      REAL*8 R, E\n      EXTERNAL F", "K/2").replace(
        /^(?=call|end)/gm,
        "      ",
      ),
      "x/k.inc": "      REAL*8 K",
    },
    "k / 2",
  ],
  [
    "c",
    {
      "a.c": c('#include "a.h"', "k / N"),
      "a.h": "#ifndef A_H\n#define A_H\n#define N 2\ntypedef int count;\nextern count k;\n#endif",
    },
    "Math.trunc(k / N)",
  ],
  [
    "c",
    "int g(k, r, e) double k, *r, *e; { d01sjc(f, k / 2, 1, 0, 1, 9, r, e, &qp, &comm, &fail); }",
    "k / 2",
  ],
  [
    "c",
    c("static double NAG_CALL f(double k);\ntypedef struct { int n; } data; data *p;", "p->n / 2"),
    "Math.trunc(p.n / 2)",
  ],
  ["c", c("double v[3];", "sizeof v / sizeof v[0]"), "v.length"],
  [
    "cpp",
    c("namespace n { double k; }\nint k;", "std::max(k, 3) / 2", "std::vector<double> v(3);"),
    "Math.trunc(Math.max(k, 3) / 2)",
  ],
  ["matlab", matlab("function g(a, s)", "2 * a - s.b / 3"), "2 * a - s.b / 3"],
  [
    "matlab",
    matlab("v = 1:3;\nfunction other(v)\nend\nfunction g\nv = [1 2];", "v(end)", "") + "\nend",
    "v[v.length - 1]",
  ],
  [
    "free",
    fortran("subroutine s(x, n)\n[own]\nreal(8) x(n)", "x(size(x)) + maxval(x(2:))"),
    "x[n - 1] + Math.max(...x.subarray(1, n))",
  ],
  [
    "cpp",
    c("", "x.size() * x.back()").replace("go(void)", "go(const std::vector<double> &x)"),
    "x.length * x[x.length - 1]",
  ],
  [
    "cpp",
    c("namespace phys { const int N = 3; }", "min(phys::N / 2 * b, b)", "const auto b = 2.0;"),
    "Math.min(Math.trunc(phys_N / 2) * b, b)",
  ],
  ["matlab", "function g(x, y)\nr = d01ga(x(:), y(2:end));", "d01ga(x, y.slice(1, y.length))"],
  ["matlab", matlab("function g(x)", "x(end)"), "x[x.length - 1]"],
  [
    "c",
    "void g(double *v, int i) { double r, e; d01bdf_(f, v + i, &v[2], v + 3, v + 3, &r, &e); }",
    "f, v[i], v[2], v[3]",
  ],
  [
    "free",
    {
      "a.F90": fortran('#include "kinds.h"\n[own]\nREAL_T k', "k / 2"),
      "kinds.h": "/* The kinds,\n for all. */\n#define REAL_T \\\n real(8)",
    },
    "k / 2",
  ],
  [
    "free",
    fortran(
      "[own]\ninteger, parameter :: p = max(precision(1d0), 6), k = selected_real_kind(p)",
      "0.1_k",
    ),
    "f, 0.1,",
  ],
  [
    "free",
    fortran(
      "integer, parameter :: k = 4\nabstract interface\ninteger(k) function count_()\nimport k\nend\nend interface\nprocedure(count_) g\n[own]",
      "dble(g() / 2)",
    ),
    "Math.trunc(g() / 2)",
  ],
])("in %s source, %j is ported with %j and no Check", (kind, text, part) => {
  const [port] = ported(kind, text);
  expect([port.call, checksOf(port)]).toEqual([expect.stringContaining(part), []]);
});

const allocatable = "[own]\nreal(8), allocatable :: v(:), w(:)\nallocate (v(0:3))";
const grid = "module grid\nreal(8) k\nend\n";

test.each([
  ["free", fortran("[own]\nbyte k", "1d0"), /source\.f90:3 is not understood/],
  ["free", fortran("include 'lost.inc'\n[own]", "1d0"), /lost\.inc is not found/],
  ["free", fortran("use other\n[own]", "dble(k / 2)"), / k are.*module other is not among/],
  [
    "free",
    fortran("#ifdef A\nreal(8) k\n#endif\n[own]", "dble(k / 2)"),
    /depends on a preprocessor condition/,
  ],
  [
    "free",
    fortran("#ifdef A\n#define N 1\n#else\n#define N 1.\n#endif\n[own]", "dble(N / 2)"),
    /macro N depends/,
  ],
  [
    "free",
    { "a.f90": fortran("use grid\n[own]", "k"), "b.f90": grid, "c.f90": grid },
    /more than once/,
  ],
  ["free", moduleGraph(1500), /followed only 400 deep/],
  [
    "free",
    fortran("module a\nuse b\nend\nmodule b\nuse a\nend\nuse a\n[own]", "dble(k)"),
    /use each other/,
  ],
  ["free", fortran(`${allocatable}\nif (k > 0) allocate (v(3))`, "v(1)"), /lower bound of v/],
  ["free", fortran(`${allocatable}\nv = [v, 1d0]`, "v(1)"), /lower bound of v/],
  ["free", fortran(`${allocatable}\ncall move_alloc(w, v)`, "v(1)"), /lower bound of v/],
  [
    "free",
    fortran(
      `${allocatable}\ncall grow(v)`,
      "v(1)",
      "contains\nsubroutine grow(u)\nreal(8), allocatable :: u(:)\nend",
    ),
    /lower bound of v/,
  ],
  ["free", fortran("subroutine s(v)\n[own]\nreal(8), pointer :: v(:)", "v(1)"), /lower bound of v/],
  [
    "free",
    fortran("subroutine s(p, ld)\n[own]\nreal(8) p(ld, *)\nld = 1", "p(1, 2)"),
    /shape of p/,
  ],
  [
    "free",
    fortran(
      "subroutine s(p, ld)\n[own]\nreal(8) p(ld, *)\nblock\ninteger ld",
      "p(1, 2)",
      "end block",
    ),
    /shape of p/,
  ],
  ["free", fortran("[own]", "r + 1"), /value of r on entry/],
  ["free", fortran("[own]", "dble(sin(x))"), /last digit/],
  ["free", fortran("[own]", "spacing(2d0)"), /lacks Fortran's spacing/],
  ["free", fortran("[own]", "dble(rand())"), /rand is assumed to be a function/],
  ["free", fortran("[own]\nreal(16) q", "dble(q / 3)"), /kind 16/],
  ["free", fortran("[own]\ncomplex(8) z", "abs(z)"), /z is complex/],
  ["free", fortran("[own]", "0.5"), /must be DOUBLE PRECISION/],
  ["free", fortran("[own]\nreal(8) g, v(3)\nexternal g", "g(v(2))"), /element of an array/],
  [
    "free",
    "real(8) x(9), s, e\ncall d01gaf(x([1, 3]), -x, 2, s, e, ifail)\nend",
    /array of subscripts/,
  ],
  [
    "fixed",
    `      REAL*8 R, E\n      EXTERNAL F\n      CALL D01BDF(F, ${"1D0".padEnd(51)}*2\n     +, 1D0, 0D0, 1D-3, R, E)\n      END`,
    /beyond column 72/,
  ],
  ["c", c("", "k / 2"), /no declaration was found/],
  ["c", c("real k;", "k / 2"), /type real is not known/],
  [
    "c",
    c("#ifdef A\ndouble k;\n#else\nint k;\n#endif", "k / 2"),
    /depends on a preprocessor condition/,
  ],
  ["c", c("int k;", "k / 2", "SET_UP(k) r = 0;"), /SET_UP is not known/],
  ["c", c("unsigned u;", "u - 5"), /wraps around/],
  ["c", c("long double q;", "q / 3"), /long double/],
  ["c", c("float s;", "sinf(s)"), /last digit/],
  ["cpp", c("double x;", "abs(x)"), /depends on the headers/],
  ["cpp", c("int k;", "k / 2").replace("go", "A::go"), /belong to a class/],
  ["matlab", matlab("function g(a, b)", "a * b"), /operation on matrices/],
  ["matlab", matlab("function g(p)", "p(2)"), /function or an array/],
  ["matlab", matlab("function g(n)", "double(n / 2)"), /classes/],
  ["matlab", matlab("v = [1 2]; load data", "v(2)"), /function or an array/],
  ["matlab", "function g(a, b)\nr = d01ga([a, b], a + b);", /may be an array/],
  ["matlab", "r = d01at(@(x, n) x - x(1), 0, 1, 0, 1e-6);", /needs all of x/],
  ["matlab", "r = d01fc(zeros('like'), [], 0, 1, @(n, x) 1, 1e-3);", /not translated/],
  ["free", fortran("subroutine s(x, n)\n[own]\nreal(8) x(n)\nn = 1", "sum(x)"), /x may be longer/],
  ["cpp", c("std::vector<double> x;", "x.capacity()"), /x.capacity/],
  ["matlab", matlab("", "mod(1, 0.1)"), /fraction/],
  ["matlab", matlab("i = sqrt(-1);", "abs(exp(i))"), /complex/],
  ["matlab", "r = d01aj(@(t) abs((t - 1)^(1/3)), 0, 1, 0, 1e-6);", /complex/],
  ["matlab", matlab("u = uint8(200);", "double(u + 100)"), /classes/],
  ["matlab", matlab("s = single(0.1);", "s * 3"), /classes/],
  ["matlab", matlab("L = [1 2; 3 4];", "L(1, 2)"), /Declare L_rows/],
])("in %s source, the port of %j has the Check %s", (kind, text, check) => {
  expect(checksOf(ported(kind, text)[0]).join(" ")).toMatch(check);
});

const table = (declarations, before, after = "") =>
  `subroutine s(k)\nreal(8) x(9), r, e\n${declarations}\n${before}\ncall d01gaf(x, x, 9, r, e, ifail)\n${after}\nend`;

test.each([
  [table("", "ifail = 1\ncall other(k)"), "1"],
  [table("data ifail /1/", "").replace("subroutine s(k)", ""), "1"],
  [table("data ifail /1/", ""), ""],
  [table("common ifail", "ifail = 1\ncall other(k)"), ""],
  [table("", "ifail = 1\ncall inner", "contains\nsubroutine inner\nifail = 2\nend"), ""],
  [table("equivalence (ifail, j)", "ifail = 1\nj = 2"), ""],
  [table("", "ifail = 1\nassociate (j => ifail)\nj = 2\nend associate"), ""],
  [table("", "ifail = 1\nread *, ifail"), ""],
  [table("", "ifail = 1\nwrite (6, *, iostat=ifail) k"), ""],
  [table("", "ifail = 1\nread (5, *, end=9) k\nifail = 0\n9 continue"), ""],
  [table("", "ifail = 1\n#ifdef A\nifail = 0\n#endif"), ""],
  [table("", "ifail = 1\nentry other"), ""],
  [table("", "ifail = 1\ngo to (8, 9), k\n8 ifail = 0\n9 continue"), ""],
  [table("", "ifail = 1\nif (k) 8, 8, 8\n8 ifail = 0"), "0"],
  [table("", "ifail = 1\ncall other(k, *9)\nifail = 0\n9 continue"), ""],
  [table("", "ifail = 1\nif (k > 0) then\nifail = 0\nreturn\nend if"), "1"],
  [
    "subroutine s\nreal(8) d01ahf, e\nexternal f\nifail = 1\nprint *, (d01ahf(0d0, 1d0, 1d-3, n, e, f, 0, ifail), i = 1, 2)\nend",
    "",
  ],
])("in %j, ifail starts as ref(%s)", (text, value) => {
  const [port] = ported("free", text);
  expect(port.text).toContain(`const ifail = ref(${value});`);
  expect(checksOf(port)).toHaveLength(value ? 0 : 1);
});

test("an array that the call both reads and sets is not made anew", () => {
  const [{ text }] = ported(
    "free",
    "real(8) v(3), e\nexternal f\ncall d01bdf(f, v(1), v(2), 0d0, 1d-3, v(3), e)\nend",
  );
  expect(text).toMatch(
    /const e = ref\(\);\nd01bdf\(f, v\[0\], v\[1\], 0, 1e-3, refAt\(v, 2\), e\)/,
  );
  expect(text).not.toContain("const v");
});

test.each([
  [100, 0],
  [-1, 1],
])("with minpts %i, the workspace of d01fcf has %i Checks", (minpts, count) => {
  const [port] = ported(
    "free",
    `implicit real(8) (a-h, o-z)\ndimension a(2), w(500)\nexternal f\nk = ${minpts}\nm = k\nk = 5\nifail = 1\ncall d01fcf(2, a, a, m, 1000, f, 1d-3, acc, 500, w, r, ifail)\nend`,
  );
  expect([port.text.includes(`const m = ref(${minpts});`), checksOf(port).length]).toEqual([
    true,
    count,
  ]);
});

test("scan warns of a single-precision integrand, as compile does", () => {
  const [{ mistakes }] = ported("free", {
    "a.f90": fortran("[own]", "0d0"),
    "b.f90": "function f(x)\nf = x\nend",
  });
  expect(mistakes.join()).toContain("F returns single precision");
});

test.each([["@sin"], ["'sin'"], ["g"]])("the MATLAB callback %s needs no outline", (callback) => {
  const [{ text }] = ported("matlab", `g = @(x) sin(x);\nr = d01aj(${callback}, 0, 1, 0, 1e-6);`);
  expect(text).toMatch(/^(?![^]*Port the body|[^]*Check)[^]*=> Math\.sin\(x\)/);
});
