// What the routines' pages claim, as a browser shows them, held to what the routines do.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { familyOf } from "../../build/compat/shared/families/index.js";
import { familyNameOf, interfaceOf, SUCCESSORS } from "../../build/compat/shared/families/names.js";
import { SOLVERS } from "../../build/compat/shared/options/catalogue.js";
import { call } from "../../build/compat/tools/verify/call.js";
import { C, FORTRAN, ROUTINES, TOOLBOX } from "../../build/compat/tools/verify/signatures.js";
import * as c from "../../dist/c.js";
import * as fortran from "../../dist/fortran.js";
import * as toolbox from "../../dist/toolbox.js";
import { CHROMIUM } from "../support/browser.js";
import { needSite, offlinePage, pathOf, visit } from "../support/site.js";
import { BISECTING, EQUIVALENTS, succeeded, valid } from "../support/valid.js";
import { OVER_A_CUBE, smoothProblems, tally } from "./smooth-boxes.js";

/** Runs in the browser. A block is a paragraph, an item of a list or a row of a table. */
function contentsOf(content) {
  const plain = (element) => element.textContent.replace(/\s+/g, " ").trim();
  const blocks = [...content.querySelectorAll(".tsd-comment :is(p, li, tr)")];
  return {
    blocks: blocks.map((block) => ({
      text: block.matches("tr") ? [...block.cells].map(plain).join(" | ") : plain(block),
      codes: [...block.querySelectorAll("code")].map(plain),
    })),
    formulas: [...content.querySelectorAll("math annotation")].map(plain),
    declaration: content.querySelector("pre > code").innerText,
  };
}

const pages = new Map();

/** The site is read once, by the first test that asks. */
async function pageOf(routine) {
  if (pages.size === 0) {
    const page = await offlinePage();
    for (const each of ROUTINES) {
      await visit(page, pathOf(each));
      const contents = await page.locator(".col-content").evaluate(contentsOf);
      pages.set(each, { ...contents, text: contents.blocks.map(({ text }) => text).join("\n") });
    }
  }
  return pages.get(routine);
}

const textOf = async (routine) => (await pageOf(routine)).text;

/** The numbers that stand in a text where the words have a `…`. */
function numbersIn(text, words) {
  const pattern = RegExp(words.replace(/[()]/g, "\\$&").replaceAll("…", "([\\d,]+(?:\\.\\d+)?)"));
  expect(text).toMatch(pattern);
  return pattern
    .exec(text)
    .slice(1)
    .map((digits) => Number(digits.replaceAll(",", "")));
}

function namesOf(routine) {
  const { parameters, outputs = [] } = TOOLBOX[routine] ?? C[routine] ?? FORTRAN[routine];
  const all = parameters.flatMap((each) => [each, ...(each.form?.parameters ?? [])]);
  return [...all.map(({ name }) => name), ...outputs];
}

const routinesIn = (text) =>
  (text.match(/\bd01\w+/g) ?? []).filter((name) => ROUTINES.includes(name));

const casesIn = (file) =>
  readFileSync(`reference-data/${file}.jsonl`, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

const EXPORTS = { fortran, c, toolbox };
const OF_JAVASCRIPT = "Math Infinity RangeError null await subarray value".split(" ");
const OF_FORMULAS = "i j k max floor log".split(" ");
const OF_OPTIONS = [
  ...SOLVERS.flatMap(({ options }) => options.flatMap(({ name }) => name.split(" "))),
  ..."Initialize Identify Defaults DEFAULT option".split(" "),
];
const OF_REVERSE = [...namesOf("d01raf"), ...namesOf("d01rcf"), ...OF_OPTIONS];

/** The other names that a family's pages may use: those that they define, and those of the routines that they serve. */
const OF_FAMILY = {
  ...Object.fromEntries(BISECTING.map((routine) => [familyNameOf(routine), ["n"]])),
  reverse: OF_REVERSE,
  sizes: OF_REVERSE,
  setOption: [...OF_OPTIONS, "D"],
  getOption: [
    ...OF_REVERSE,
    ..."p start ldi ldr nseg nsdiv fcp sinfoip evalsp sinforp dsp esp".split(" "),
  ],
  sparse: [...OF_OPTIONS, "p"],
  computedRule: ["Nag_Quad_Gauss_", "_Adjusted"],
  recurrence: ["p", "x"],
  moments: ["p", "x"],
  box: ["r"],
  vectorBox: ["r", "boxes"],
  simplex: ["rows"],
  mappedBall: ["d01fdv"],
  lattice: ["p"],
  prime: ["p"],
  twoPrimes: ["p"],
};

describe.skipIf(!CHROMIUM)("in Chromium", () => {
  needSite();

  test.each(ROUTINES)("every identifier on the page of %s is accounted for", async (routine) => {
    const { blocks, formulas, text } = await pageOf(routine);
    const known = [
      ...namesOf(routine),
      ...Object.keys(EXPORTS[interfaceOf(routine)]),
      ...OF_JAVASCRIPT,
      ...OF_FORMULAS,
      ...(OF_FAMILY[familyNameOf(routine)] ?? []),
    ];
    const strangers = blocks
      // That paragraph has the names of other libraries.
      .filter((block) => !block.text.startsWith("Known as."))
      .flatMap((block) => {
        const others = routinesIn(block.text).flatMap(namesOf);
        return block.codes
          .filter((code) => !code.startsWith("quadrature-d01"))
          .flatMap((code) => code.match(/(?<![.\w])[a-z_]\w*/gi) ?? [])
          .filter((name) => !known.includes(name) && !others.includes(name));
      });
    const inFormulas = formulas.join().match(/(?<=\\mathrm\{)[a-z]+/g) ?? [];
    expect(blocks.flatMap(({ codes }) => codes).length).toBeGreaterThan(0);
    expect([...strangers, ...inFormulas.filter((name) => !known.includes(name))]).toEqual([]);
    expect(text + formulas.join()).not.toContain("{@");
  });

  test.each(ROUTINES)("the remedies of %s name routines of its own interface", async (routine) => {
    const { blocks } = await pageOf(routine);
    const advice = blocks.filter(({ text }) => /^Alternatives\.|^\S+ \| .* \| /.test(text));
    const hasCounterpart = (other) =>
      EQUIVALENTS[familyNameOf(other)].some((each) => interfaceOf(each) === interfaceOf(routine));
    const strangers = advice
      .flatMap(({ text }) => routinesIn(text))
      .filter(
        (other) =>
          other in SUCCESSORS ||
          (interfaceOf(other) !== interfaceOf(routine) && hasCounterpart(other)),
      );
    expect(advice.length).toBeGreaterThan(0);
    expect(strangers).toEqual([]);
  });

  test.each(ROUTINES)("the page of %s speaks only of what that routine has", async (routine) => {
    const text = await textOf(routine);
    const has = (...names) => names.some((name) => namesOf(routine).includes(name));
    const subjects = [
      [/sub-intervals (in \w+ )?show/, has("w", "rinfo", "qp") && !has("lst")],
      [/stops the (call|run)\b/, has("iflag", "istop", "irevcm")],
      [/normal weights/i, has("key", "itype", "quad_type")],
      [/short workspace/, has("lenwrk")],
      [/\b[Cc]odes? (but )?-?\d/, has("ifail")],
    ];
    expect(subjects.filter(([words, isApt]) => !isApt && words.test(text))).toEqual([]);
  });

  test.each(ROUTINES)("the page of %s claims no more than was checked", async (routine) => {
    const text = await textOf(routine);
    const family = EQUIVALENTS[familyNameOf(routine)];
    expect(text).toContain("This library has never been run beside NAG's.");
    expect(`${text} ${familyOf(routine).agreement}`).not.toMatch(
      /same (steps|counts|points|keywords)|(same|identical)[^.]* as NAG|as NAG's does/i,
    );
    if (/reproduces|On NAG's/.test(text)) {
      expect(casesIn("printed").some((each) => family.includes(each.routine))).toBe(true);
    }
    const method = /The method is QUADPACK's (QNG|QA[GW][A-Z]?)/.exec(text)?.[1].toLowerCase();
    expect(text.includes("checked against Fortran QUADPACK")).toBe(
      casesIn("quadpack").some(({ algorithm }) => algorithm === method),
    );
  });

  test.each(EQUIVALENTS.fourierTail)(
    "the cycles of %s show where the error lies",
    async (routine) => {
      const [advice] = /After a warning, .*?\./.exec(await textOf(routine));
      // With ω = 1 a cycle is 3π long, so the jump is in the second.
      const f = (x) => (x < 12.3 ? 2 : 1) * Math.exp(-x / 10);
      const outputs = call(routine, valid(routine, { f, omega: 1, limit: 3 }));
      const { qpsub, lst, erlst, ierlst } = outputs;
      const errors = [...(qpsub?.interval_error ?? erlst.slice(0, lst))];
      expect(advice).toMatch(qpsub ? /qpsub/ : /erlst.*rslst.*ierlst/);
      expect(succeeded(outputs)).toBe(false);
      expect(errors.indexOf(Math.max(...errors))).toBe(1);
      expect([...(qpsub?.interval_flag ?? ierlst).slice(0, 3)]).toEqual([0, 1, 0]);
    },
  );

  test.each(["d01uaf", "d01uac", "d01ua"])(
    "%s gives its callback fewer points when its page says so",
    async (routine) => {
      const pointsOf = (changes) =>
        call(routine, valid(routine, { key: 3, b: 1, n: 64, ...changes })).evaluations;
      const { weight } = call("d01tbf", valid("d01tbf", { key: 3, a: 0, b: 1, n: 64 }));
      // Starting the range at 600 multiplies the weights by exp(-600).
      const kept = weight.filter((w) => Math.exp(Math.log(w) - 600) > 0).length;
      expect(await textOf(routine)).toMatch(
        /nx: .*usually n, but is less if a smaller rule is used, or if some weights underflow to 0/,
      );
      expect([pointsOf({}), pointsOf({ n: 7 })]).toEqual([64, 6]);
      expect(kept).toBeLessThan(64);
      expect(pointsOf({ a: 600 })).toBe(kept);
    },
  );

  test("a Fortran declaration gives each matrix its two extents", async () => {
    const matrices = {};
    for (const routine of ROUTINES.filter((each) => each in FORTRAN)) {
      const { declaration } = await pageOf(routine);
      expect(declaration, routine).not.toMatch(/\([a-z]+\*[a-z]+\)/);
      const found = declaration
        .replace(/.*(subroutine|function) .*/g, "")
        .match(/\w+\(\w+, [\w*]+\)/g);
      if (found) matrices[routine] = found;
    }
    expect(matrices).toEqual({
      d01gdf: ["x(m, ndim)", "x(m, ndim)"],
      d01esf: ["fm(ni, nx)"],
      d01paf: ["vert(ldvert, sdvert)"],
      d01raf: ["fm(ldfm, *)"],
    });
  });

  test.each(Object.keys(OVER_A_CUBE))(
    "%s misses its tolerance on smooth integrands as its pages say, and their remedy works",
    async (routine) => {
      const text = await textOf(routine);
      const [count] = numbersIn(text, "On … random smooth integrands");
      const [fewest] = numbersIn(text, "guard against this, set \\w+ to …");
      const problems = smoothProblems(count);
      const [plain, guarded] = [0, fewest].map((least) =>
        tally(problems, (problem) => OVER_A_CUBE[routine](problem, least)),
      );
      const figuresOf = ({ misses, successes }) => [
        misses.length,
        successes,
        Number(((100 * misses.length) / successes).toFixed(1)),
        Number(misses.at(-1).toPrecision(2)),
      ];
      for (const equivalent of EQUIVALENTS[familyNameOf(routine)]) {
        const said = (words) => textOf(equivalent).then((own) => numbersIn(own, words));
        expect(await said("… of … successes (…%) missed.* missed by a factor of …")).toEqual(
          figuresOf(plain),
        );
        expect(await said("… of … successes (…%) then missed.* by a factor of …")).toEqual(
          figuresOf(guarded),
        );
      }
      const [usual] = numbersIn(text, "usually by a factor of less than …");
      expect(plain.misses[Math.floor(plain.misses.length / 2)]).toBeLessThan(usual);
      expect(guarded.misses.length).toBeLessThan(plain.misses.length / 10);
    },
  );
});
