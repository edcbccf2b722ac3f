// Translates random callbacks with the built command, and compares their values with gfortran's.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { project } from "../../../../../support/programs.js";
import { POINT_GROUPS, runOriginals, textOf } from "./original.js";
import { programOf } from "./program.js";

const TSC = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const EVALUATOR = fileURLToPath(new URL("evaluate.js", import.meta.url));
const LIMITS = { timeout: 120_000, maxBuffer: 2 ** 28 };
const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "ES2022",
    module: "NodeNext",
    lib: ["ES2022"],
    types: [],
    skipLibCheck: true,
  },
  files: ["callbacks.ts"],
};

const failure = (step, { status, signal, stdout, stderr }) =>
  `${step} ended with ${signal ?? status}:\n${(stderr || stdout).slice(0, 3000)}`;

/** The top-level declarations whose first line has a name that ends in the seed. */
function translationOf(module, seed) {
  const isOwn = new RegExp(`^(?:export )?(?:function|const|let) [a-z]+${seed}(?!\\d)`);
  return module
    .split(/^(?=export |function |const |let )/m)
    .filter((part) => isOwn.test(part))
    .join("");
}

/** Compiles the module. Each error is a fault, with its line and the declaration that it is in. */
function typeFaults({ write, run }, module) {
  write({ "tsconfig.json": JSON.stringify(TSCONFIG) });
  const compiled = run(process.execPath, [TSC, "--pretty", "false"], LIMITS);
  if (compiled.status === 0) return [];
  const lines = module.split("\n");
  const errors = Array.from(
    compiled.stdout.matchAll(/^callbacks\.ts\((\d+),.*/gm),
    ([error, number]) => {
      const head = lines.slice(0, Number(number)).findLast((line) => /^[a-z]/.test(line));
      return `${error}\n${head}\n…\n${lines[number - 1]}`;
    },
  );
  return errors.length > 0 ? errors : [failure("tsc", compiled)];
}

const agrees = (ours, theirs, tolerance) =>
  Array.isArray(ours) && theirs.every((value, i) => Math.abs(Number(ours[i]) - value) <= tolerance);

/**
 * @param form - "free" or "fixed".
 * @param folder - An empty one, as `project` makes them.
 * @returns How many callbacks are `right`, those that are `untranslated`, and the `faults`.
 */
export function judgeProcedures(form, seeds, folder = project()) {
  const { cwd, bin, write, run } = folder;
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  const programs = seeds.map(programOf);
  const { file, values } = runOriginals(folder, form, programs);
  const tally = { right: 0, untranslated: [], faults: [] };
  const abandon = (fault) => ({ ...tally, faults: [fault, ...tally.faults] });

  const scan = run(
    process.execPath,
    [bin, "scan", "--json", "--callbacks", "callbacks.ts", file],
    LIMITS,
  );
  if (scan.status !== 0) return abandon(failure("scan", scan));
  if (!existsSync(join(cwd, "callbacks.ts"))) return abandon("scan wrote no callbacks.ts.");
  const { calls, unread } = JSON.parse(scan.stdout);
  if (unread.length > 0) return abandon(`scan did not read ${JSON.stringify(unread)}.`);
  const listed = calls.flatMap(({ port }) => port?.callbacks ?? []);
  const reports = new Map(listed.map((report) => [report.name.toLowerCase(), report]));
  const module = read("callbacks.ts");
  tally.faults.push(...typeFaults(folder, module));

  const translated = programs.filter(({ name }) => reports.get(name)?.isTranslated);
  write({ "plan.json": JSON.stringify({ programs: translated, pointGroups: POINT_GROUPS }) });
  const evaluation = run(process.execPath, [EVALUATOR], LIMITS);
  if (evaluation.status !== 0) return abandon(failure("The translation", evaluation));
  const outcomes = JSON.parse(read("outcomes.json"));

  programs.forEach(({ seed, name, lines, tolerance }, i) => {
    const report = reports.get(name);
    const ours = report ? outcomes[seed] : `${name} is in no call's port.callbacks.`;
    if (report?.isTranslated === false && report.reasons?.length > 0) {
      tally.untranslated.push({ seed, reasons: report.reasons });
    } else if (agrees(ours, values[i], tolerance)) tally.right++;
    else {
      tally.faults.push(
        [
          `seed ${seed}, in ${form} form, ${tolerance > 0 ? `within ${tolerance}` : "bit for bit"}`,
          textOf(form, lines),
          translationOf(module, seed),
          `points:     ${POINT_GROUPS.flat()}`,
          `gfortran:   ${values[i]}`,
          `TypeScript: ${ours ?? `${name} is not translated, and has no reasons.`}`,
        ].join("\n"),
      );
    }
  });
  return tally;
}
