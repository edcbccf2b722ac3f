// The cases of reference files, each with its name and place.
import { basename } from "node:path";
import { cubeCases, gaussCases, sphereCases } from "./closed-form-cases.js";
import type { Values } from "./defaults.js";
import { tidy } from "./expression.js";
import { ColumnFaults, type Fault, UnknownColumns } from "./faults.js";
import { fieldOf, knownName } from "./fields.js";
import { quadpackCases } from "./quadpack-cases.js";
import { type Doubt, recordsIn } from "./records.js";
import { type Case, routineCases } from "./routine-cases.js";
import { EMPTY_SCOPE, type Names, Scope } from "./scope.js";
import { openText } from "../common/text-file.js";

/** How files are read. */
export interface Reading {
  readonly names?: Names;
  readonly ignore?: readonly string[];
}

export interface PlacedCase extends Case {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly where: string;
  readonly record: Values;
  readonly scope: Scope;
  /** Set for a line that may be no case, and so cannot be run. */
  readonly doubt?: string;
}

/** Each kind of record is known by some fields. A ball's and a cube's are arguments too, but for `exact`. */
const KINDS = [
  { marks: ["routine"], cases: routineCases },
  { marks: ["algorithm"], cases: quadpackCases },
  { marks: ["rule"], cases: gaussCases },
  { marks: ["radius", "exact"], cases: sphereCases },
  { marks: ["upper", "exact"], cases: cubeCases },
];

export function casesOf(record: Values, scope: Scope): Case[] {
  const kind = KINDS.find(({ marks }) =>
    marks.every((mark) => fieldOf(record, mark) !== undefined),
  );
  if (!kind) {
    throw new Error('it has no routine. A case is a row or an object with a field "routine"');
  }
  return kind.cases(record, scope);
}

/** None of the user's functions is called here. A case whose numbers need one is made again when it is run. */
function readRecord(record: Values, scope: Scope): Case[] {
  const deferral = { isNeeded: false };
  return casesOf(record, scope.deferring(deferral)).map((found, i) =>
    deferral.isNeeded ? { ...found, run: () => casesOf(record, scope)[i].run() } : found,
  );
}

function doubtfulCase({ line, routine, doubt }: Doubt, file: string, where: string): PlacedCase {
  const place = { name: `${routine} (${where})`, file, line, where };
  return {
    ...place,
    routine,
    origin: "not run",
    record: {},
    scope: EMPTY_SCOPE,
    doubt,
    run: () => [],
  };
}

const fault = (where: string, cause: string): Fault => ({
  message: `${where}: ${cause}`,
  unchecked: 1,
});

/**
 * The cases of a file, one at a time, and each thing that is wrong with it.
 *
 * @param label - What the file is called in the names of its cases.
 */
function* casesIn(
  file: string,
  label: string,
  { names = {}, ignore = [] }: Reading,
): Generator<PlacedCase | Fault> {
  const ignored = ignore.map(tidy);
  const columns = new ColumnFaults();
  let isEmpty = true;
  let firstDoubt: string | undefined;
  let sameLine = { line: 0, counts: new Map<string, number>() };
  try {
    for (const entry of recordsIn(openText(file), ignored)) {
      const { line } = entry;
      const where = `${label}, line ${line}`;
      if ("doubt" in entry) {
        firstDoubt ??= `. See line ${line}. ${entry.doubt}`;
        yield doubtfulCase(entry, file, where);
        continue;
      }
      if (line !== sameLine.line) sameLine = { line, counts: new Map() };
      try {
        const fields = Object.entries(Object(entry.read()) as Values);
        const record = Object.fromEntries(fields.filter(([field]) => !knownName(field, ignored)));
        const scope = new Scope(names, entry.hasDecimalCommas);
        const id = fieldOf(record, "id");
        for (const found of readRecord(record, scope)) {
          isEmpty = false;
          const title =
            typeof id === "string" || typeof id === "number"
              ? `${id}: ${found.routine}`
              : found.routine;
          const count = (sameLine.counts.get(title) ?? 0) + 1;
          sameLine.counts.set(title, count);
          const name = `${title} (${where}${count > 1 ? `, case ${count}` : ""})`;
          yield { ...found, name, file, line, where, record, scope };
        }
      } catch (thrown) {
        isEmpty = false;
        if (thrown instanceof UnknownColumns) columns.add(thrown, where);
        else yield fault(where, (thrown as Error).message);
      }
    }
    if (isEmpty) yield fault(file, `holds no cases${firstDoubt ?? ""}`);
  } catch (thrown) {
    const { message, code, syscall } = thrown as NodeJS.ErrnoException;
    yield fault(file, `cannot be read${syscall ? ` (${code})` : `: ${message}`}`);
  }
  yield* columns.faults;
}

/** The command and `loadCases` both read their files so. */
export function* casesInAll(
  files: readonly string[],
  reading: Reading = {},
): Generator<PlacedCase | Fault> {
  for (const [i, file] of files.entries()) {
    const isAlone = files.every((other, k) => k === i || basename(other) !== basename(file));
    const repeat = files.indexOf(file) < i ? ` as file ${i + 1}` : "";
    yield* casesIn(file, isAlone ? basename(file) : file + repeat, reading);
  }
}
