// The check of Fortran calls against their signatures.
import { describe, expect, test } from "vitest";
import { project, toolchain } from "../../../support/programs.js";

const CALL = "call d01ajf(f, 1d0, 2d0, 0d0, 1d-8, r, e, w, 800, iw, 200, ifail)";

/** Each is a statement, with what the warning must say. */
const MISTAKES = [
  [CALL.replace("1d0", "1.0"), "argument 2, a, must be DOUBLE PRECISION, but is single"],
  [CALL.replace("0d0", "0"), "argument 4, epsabs, must be DOUBLE"],
  [CALL.replace("2d0", "2*sqrt(single)"), "argument 3, b, must be DOUBLE"],
  [CALL.replace("800", "800_8"), "argument 9, lw, must be INTEGER(4), but is INTEGER(8)"],
  [CALL.replace(", ifail", ""), "11 arguments, which leaves none for ifail"],
  [CALL.replace("ifail", "0"), "argument 12, ifail, is set by the routine"],
  [CALL.replace("800", "2*n"), "argument 8, w, has 800 elements, but lw is 1000"],
  [CALL.replace("(f,", "(plain,"), "Declare EXTERNAL PLAIN"],
  [CALL.replace("(f,", "(low,"), "LOW returns single"],
  [CALL.replace("(f,", "(coarse,"), "COARSE takes X as single"],
  ["r = d01ahf(1d0, 2d0, 1d-8, i, e, f, 0, ifail)", "Declare DOUBLE PRECISION D01AHF"],
];

const unit = (statement, i) => `subroutine s${i}
  double precision f, coarse, plain, r, e, w(800)
  integer iw(200)
  parameter (n = 500)
  external f, low, coarse
  ${statement}
end
`;

const FUNCTIONS = `real function low(x)
  double precision x
  low = x
end
double precision function coarse(x)
  coarse = x
end
`;

const RIGHT = `
module own
  type box
    real(8) :: ends(2)
    integer :: size
  end type
  real(8) :: work(1000)
contains
  subroutine first(f, w, lw, b)
    type(box) :: b
    real(8) :: w(1), r, e
    real :: single
    call d01ajf(f, b%ends(1), b%ends(2)*2, 0d0, dble(single), r, e, w, 800, work(801), nint(r), ifail)
    block
      real(8) :: single
      call d01alf(g, single, -r, 1, e, 0d0, 1.0*r, r, work(1), work, lw, work, b%size, ifail)
    end block
  contains
    function g(x) result(y)
      real(8) :: x, y
      y = x
    end
  end
end
`;

describe.skipIf(!toolchain("gfortran"))("compile", () => {
  test("names the line, the routine and the argument of each mistake, and still builds", () => {
    const source = MISTAKES.map(([statement], i) => unit(statement, i)).join("") + FUNCTIONS;
    const { command } = project({ "p.f90": source });
    const { status, stderr } = command("compile", "gfortran", "-std=legacy", "-w", "-c", "p.f90");
    expect(status).toBe(0);
    expect(
      stderr
        .trim()
        .split("\n")
        .map((line) => line.split(": warning: ")),
    ).toEqual(MISTAKES.map(([, text], i) => [`p.f90:${7 * i + 6}`, expect.stringContaining(text)]));
    expect(
      command("compile", "--no-check", "gfortran", "-std=legacy", "-w", "-c", "p.f90").stderr,
    ).toBe("");
  });

  test("places a continued call among modules and contained procedures", () => {
    const wrong =
      "subroutine last\n  real(8) r, e\n  external f\n  call d01bdf(f, 0d0, &\n 1.0, 0d0, 0d0, r, e)\nend\n";
    const later =
      "module later\ncontains\nsubroutine a(r)\nreal(8) r\nexternal f\ncall d01bdf(f, r, r, r, r, r, r)\nend\nend\n";
    const { command } = project({ "p.F90": wrong + later });
    expect(command("compile", "gfortran", "-std=legacy", "-w", "-c", "p.F90").stderr).toMatch(
      /^p.F90:4: warning: d01bdf: argument 3, b,.*\n$/,
    );
  });

  test.each([[[]], [["-fdefault-integer-8"]], [["-fdefault-real-8", "-fdefault-double-8"]]])(
    "has no warning for a right program with %j",
    (flags) => {
      const { command } = project({ "p.f90": RIGHT });
      expect(command("compile", "gfortran", ...flags, "-c", "p.f90")).toMatchObject({
        status: 0,
        stderr: "",
      });
    },
  );

  test.each([
    [["-flto", "old.f90"], "old.f90:1: warning: d01ajf is defined here, and under -flto"],
    [["both.f90"], "both.f90:8: warning: d01ajf is defined here, and in the same file"],
  ])("says where a project's own routine may win: %j", (words, text) => {
    const old = "subroutine d01ajf(f, a, b, ea, er, r, e, w, lw, iw, liw, ifail)\nend\n";
    const { command } = project({ "old.f90": old, "both.f90": unit(CALL, 1) + old });
    expect(command("compile", "gfortran", "-std=legacy", "-w", "-c", ...words).stderr).toContain(
      text,
    );
    expect(command("compile", "gfortran", "-c", "old.f90").stderr).toBe("");
  });

  test("counts the lines of a C source as the compiler does, if they end in a carriage return", () => {
    const { command } = project({ "old.c": "int i;\rvoid d01ajc(void) {}\r" });
    expect(command("compile", "gfortran", "-flto", "-c", "old.c").stderr).toContain(
      "old.c:2: warning: d01ajc is defined here",
    );
  });
});
