// The compiler is the judge of what a line of flags means.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { project, toolchain } from "../../../support/programs.js";

/** Each flag of a family last, after the others in a seeded order. */
const ordersOf = (family) =>
  family.map((last) => {
    const others = family.filter((flag) => flag !== last);
    const shuffled = fc.shuffledSubarray(others, { minLength: others.length });
    return [...fc.sample(shuffled, { seed: 1, numRuns: 1 })[0], last].join(" ");
  });

describe.skipIf(!toolchain("cc") || !toolchain("gfortran"))(
  "the last of conflicting flags wins",
  () => {
    const { bin, shell } = project({
      "sizes.c": `enum e { E }; struct s { char c; double d; };
      _Static_assert(sizeof(void *) == 8 && sizeof(enum e) == 4 && sizeof(struct s) == 16, "");`,
      "sizes.f90": "integer, parameter :: i = 1 / merge(1, 0, kind(1d0) == 8)\nend\n",
      "sanitized.c": "#if __SANITIZE_ADDRESS__ || __SANITIZE_THREAD__\n#error\n#endif\n",
      "own.f90": "subroutine d01ajf\nend\n",
      "p.f90": `real(8) :: x(4) = [0, 1, 2, 3], r, e
      integer :: n(2) = [4, 1], ifail(2) = 1
      call d01gaf(x, x, n(1), r, e, ifail(1))
      print '(f3.1, 2i2)', r, ifail
      end`,
    });

    test.each(
      [
        ["cc sizes.c", ["-m32", "-mx32", "-m64"]],
        ["cc sizes.c", ["-fshort-enums", "-fno-short-enums"]],
        ["cc sizes.c", ["-fpack-struct", "-fno-pack-struct"]],
        ["gfortran sizes.f90", ["-fdefault-real-8", "-fno-default-real-8"]],
        ["gfortran sizes.f90", ["-fdefault-real-16", "-fno-default-real-16"]],
        ["gfortran sizes.f90 -fdefault-real-8", ["-fdefault-double-8", "-fno-default-double-8"]],
        ["cc sanitized.c", ["-fsanitize=undefined,address", "-fno-sanitize=address"]],
        ["cc sanitized.c", ["-fsanitize=thread", "-fno-sanitize=all"]],
        ["cc sanitized.c", ["-fsanitize=address", "-fno-sanitize=undefined"]],
      ].flatMap(([start, family]) => ordersOf(family).map((flags) => `${start} ${flags}`)),
    )("in %s", (line) => {
      const isFit = shell(`${line} -fsyntax-only`).status === 0;
      expect(shell(`${bin} compile --in-process ${line} -fsyntax-only`).status).toBe(isFit ? 0 : 2);
    });

    test.each([
      ...ordersOf(["-fdefault-integer-8", "-fno-default-integer-8"]),
      "-finteger-4-integer-8 -fno-default-integer-8",
      "-fuse-ld=mold -fuse-ld=bfd",
    ])("in a program with %s", (flags) => {
      expect(shell(`${bin} compile gfortran ${flags} p.f90 && ./a.out`)).toMatchObject({
        stdout: "4.5 0 1\n",
        stderr: "",
      });
    });

    test("in the warning about a project's own definition of a routine", () => {
      const warns = (flags) => shell(`${bin} compile gfortran -c own.f90 ${flags}`).stderr !== "";
      expect(["-flto=2 -fno-lto", "-fno-lto -flto"].map(warns)).toEqual([false, true]);
    });
  },
);

describe.skipIf(!toolchain("clang"))("clang is given no flag that it would not use", () => {
  const { bin, shell } = project({ "p.c": "int main(void) { return 0; }\n" });
  const made =
    shell(`clang -E p.c -o p.i && cp p.i p.ii && clang -S p.c && cp p.s p.S && cp p.s text &&
    clang -S -emit-llvm p.c && clang -c p.c -o object.o`);

  test.each([
    ...["p.s", "p.S", "p.i", "p.ii", "p.ll", "-x assembler text", "-x cpp-output p.c"].map(
      (input) => `-c ${input}`,
    ),
    ...["p.s", "p.i", "object.o"],
  ])("with %s", (words) => {
    const line = `clang -Werror -pedantic ${words}`.replace(/-pedantic (?=.*(p\.s|text))/, "");
    expect([made.status, shell(line).status]).toEqual([0, 0]);
    // On a terminal, a flag for colours is added too.
    expect(shell(`TERM=xterm script -qec '${bin} compile ${line}' /dev/null`)).toMatchObject({
      status: 0,
      stdout: "",
    });
  });
});
