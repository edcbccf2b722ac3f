// `scan --callbacks`, and the translations in the ports of `--port`.
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../../../../support/programs.js";
import { ported, translated } from "../in-process.js";
import { compiled, expectToCompile } from "./modules.js";

const main = (name = "f", declarations = "") =>
  `real(8) r, e\nreal(8), external :: ${name}\n${declarations}\ncall d01bdf(${name}, 0d0, 1d0, 0d0, 1d-3, r, e)\nprint *, r\nend\n`;
const integrand = (formula, declarations = "", name = "f") =>
  `real(8) function ${name}(x)\nreal(8) x\n${declarations}\n${name} = ${formula}\nend\n`;

test("the module is written once, the ports import from it, and no file is overwritten", () => {
  const folder = project({
    "a.f90": main() + integrand("x*p", "real(8) p\ncommon /model/ p"),
    "kept.ts": "mine",
  });
  const { cwd, command, write, run } = folder;
  const { status, stdout } = command("scan", "--json", "--callbacks", "out.ts", "a.f90");
  const [{ port }] = JSON.parse(stdout).calls;
  expect([status, port.callbacks]).toEqual([0, [{ name: "f", isTranslated: true, reasons: [] }]]);
  expect(port.text).toContain('import { f, model } from "./out.js";');
  write({
    "port.ts": `${port.text.replace("d01bdf(f", "model.p = 6;\n$&")}console.log(r.value.toFixed(9));`,
  });
  expectToCompile(folder, "port.ts");
  expect(run(process.execPath, ["port.js"]).stdout).toBe("3.000000000\n");

  symlinkSync("nowhere.ts", join(cwd, "link.ts"));
  for (const file of ["kept.ts", "link.ts"]) {
    expect(command("scan", "--callbacks", file, "a.f90")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("overwrites no file"),
    });
  }
  expect(readFileSync(join(cwd, "kept.ts"), "utf8")).toBe("mine");
  expect(existsSync(join(cwd, "nowhere.ts"))).toBe(false);
});

test.for([
  [
    "two programs define f differently",
    ["out.ts", "a.f90", "b.f90"],
    /f is defined differently at a.f90:7 and b.f90:7.*one program/s,
  ],
  ["a path is missing", ["out.ts", "a.f90", "data.f90"], /out.ts was not written/],
  ["its name is that of a source", ["out.f90", "a.f90"], /ends in \.ts/],
  ["its folder is missing", ["absent/out.ts", "a.f90"], /cannot be written/],
])("no module is written if %s", ([, words, message]) => {
  const { cwd, command } = project({
    "a.f90": main() + integrand("x"),
    "b.f90": main() + integrand("2*x"),
  });
  const { status, stderr } = command("scan", "--callbacks", ...words);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(existsSync(join(cwd, words[0]))).toBe(false);
});

test("each of two programs has its own callback in its port", () => {
  const ports = ported("free", {
    "a.f90": main() + integrand("x/3"),
    "b.f90": main() + integrand("x/5"),
  });
  expect(ports.map(({ text }) => /return (.*);/.exec(text)[1])).toEqual(["x / 3", "x / 5"]);
});

test.for([
  [
    "the values of a block",
    (k) => main(`f${k}`) + integrand("p", `common /c/ p\ndata p /${k}/`, `f${k}`),
  ],
  [
    "a module",
    (k) =>
      `module m\nreal(8) :: p = ${k}\nend\n${main(`f${k}`)}${integrand("p", "", `f${k}`).replace("\n", "\nuse m\n")}`,
  ],
  [
    "a helper",
    (k) => main(`f${k}`) + integrand("g(x)", "real(8) g", `f${k}`) + integrand(`${k}*x`, "", "g"),
  ],
])("two programs that differ in %s are in conflict", ([, program]) => {
  expect(translated({ "a.f90": program(1), "b.f90": program(2) }).conflicts.join()).toMatch(
    /is defined differently/,
  );
});

test("two programs may hold the same callback", async () => {
  const { text, conflicts } = translated({
    "a.f90": main() + integrand("x/3"),
    "b.f90": main() + integrand("x/3"),
  });
  expect([conflicts, (await compiled(text)).f(6)]).toEqual([[], 2]);
});

test("the objects have the callback's names, and the first values of BLOCK DATA", async () => {
  const block = "real(8) a, v(2, 2)\nlogical l\ncomplex(8) z\ncommon a, v, z, l, k(2)";
  const { text } = translated({
    "main.f90": main("f", "real(8) u, w(4)\nlogical m\ncomplex(8) c\ncommon u, w, c, m, j(2)"),
    "f.f90": integrand("a*x*g()", `${block}\ncommon /named/ s`),
    "g.f90":
      "function g()\ncommon /named/ t\ng = t\nend\nblock data\ncommon /named/ q\ndata q /0.1/\nend",
  });
  expect({ ...(await compiled(text)) }).toEqual({
    f: expect.any(Function),
    common: { a: 0, v: new Float64Array(4), z: { re: 0, im: 0 }, l: false, k: new Int32Array(2) },
    named: { s: Math.fround(0.1) },
  });
});

test("the text has the program's names and comments, and rounds only where that changes a value", () => {
  const [{ text }] = ported(
    "free",
    `${main()}! A series.
    real(8) function f(x)
      real(8) x, term  ! of the series
      half = 0.5
      term = x*2.25
      f = 0
      k = 0
      ! Until it is small.
    1 k = k + 1
      term = term*half/k  ! the next
      f = f + term
      if (abs(term) > 1e-9) go to 1
    end`,
  );
  expect(text).toContain(`// A series.
function f(x: number): number {
  // x, term: of the series
  const half = 0.5;
  let term = x * 2.25;
  let f = 0;
  let k = 0;
  do {
    // Until it is small.
    k += 1;
    // the next
    term = term * half / k;
    f += term;
  } while (Math.abs(term) > Math.fround(1e-9));
  return f;
}`);
});

test("an object that has the name of an argument is imported under another", () => {
  const { command } = project({
    "a.f90": main("f", "real(8) b").replace("1d0", "-b") + integrand("x*u", "common /b/ u"),
  });
  expect(command("scan", "--callbacks", "out.ts", "a.f90").stdout).toMatch(
    /import { b as b_variables, f }.*reads b_variables\.u.*d01bdf\(f, 0, -b, /s,
  );
});

test("programs in folders of their own keep their own helpers, and cannot share a module", () => {
  const files = Object.fromEntries(
    [3, 5].flatMap((k) => [
      [`${k}/main.f90`, main()],
      [`${k}/f.f90`, integrand("g(x)", "real(8) g") + integrand(`x/${k}`, "", "g")],
    ]),
  );
  expect(ported("free", files).map(({ text }) => /return (x.*);/.exec(text)[1])).toEqual([
    "x / 3",
    "x / 5",
  ]);
  expect(translated(files).conflicts.join()).toMatch(/g is defined differently/);
});

test("callbacks that differ only in their helpers are not taken for the same", () => {
  const f = (k) => integrand("g(x)", "real(8) g") + integrand(`x/${k}`, "", "g");
  const [{ text }] = ported("free", { "main.f90": main(), "a.f90": f(3), "b.f90": f(5) });
  expect(text).toMatch(/Check: f is defined differently/);
});

test.for([
  [
    "in another's folder",
    { "b/main.f90": "print *, 1\nend", "b/data.f90": "block data\ncommon /c/ a\ndata a /5./\nend" },
  ],
  ["in another main program", { "a/other.f90": "common /c/ a\ndata a /5./\nend" }],
])("DATA %s is not taken in silence", ([, others]) => {
  const [{ callbacks }] = ported("free", {
    "a/main.f90": main(),
    "a/f.f90": integrand("a*x", "common /c/ a"),
    ...others,
  });
  expect(callbacks).toMatchObject([
    { isTranslated: false, reasons: [expect.stringMatching(/may belong to another program/)] },
  ]);
});

test("the comment at a call lists a field that the callback both reads and sets, by its own name too", () => {
  const folder = project({
    "a.f90":
      main("f", "real(8), external :: g\ncall d01bdf(g, 0d0, 1d0, 0d0, 1d-3, r, e)") +
      integrand("a*x", "common /c/ a, b\na = abs(a)") +
      integrand("a*x", "common /c/ b, a", "g"),
  });
  expect(folder.command("scan", "--callbacks", "out.ts", "a.f90").stdout).toMatch(
    /reads c\.a\. .*reads c\.b \(a in f\)\. /s,
  );
});

test("a helper whose saved values the main program sets is named, and exported", async () => {
  const files = {
    "a.f90": `${main("f", "call keep(1, 2d0)")}${integrand("b*x", "real(8) b\ncall keep(0, b)")}
    subroutine keep(mode, b)\nreal(8) a, b\nsave a\nif (mode == 1) a = b\nif (mode == 0) b = a\nend`,
  };
  expect(ported("free", files)[0].text.replace(/\n\/\//g, "")).toMatch(
    /keep saves values .* at \S+a\.f90:3 too/,
  );
  const { f, keep } = await compiled(translated(files).text);
  keep(1, { value: 2 });
  expect(f(3)).toBe(6);
});

test("a local without SAVE that a subroutine sets at the first call keeps its value", async () => {
  const setUp = "subroutine setup(c)\nreal(8) c\ncommon /k/ init\ninit = 1\nc = 4\nend";
  const body = "real(8) c\ncommon /k/ init\nif (init == 0) call setup(c)";
  const { f } = await compiled(
    translated({ "a.f90": main() + integrand("c*x", body) + setUp }).text,
  );
  expect([f(1), f(2)]).toEqual([4, 8]);
});
