// The size of the integers that a program's Fortran passes. A Makefile often has the flag for it only
// where it compiles, so the link also looks at the flags that the objects have recorded.

import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { callsIn, NAG_LIBRARY } from "../calls/fortran-calls.js";
import { note, Refusal } from "../common/refusal.js";
import { listed } from "../common/words.js";
import type { IntegerBits } from "./c-routines.js";
import { type CommandLine, NARROW_INTEGERS, WIDE_INTEGERS } from "./flags.js";
import { unitsIn } from "./fortran-file.js";
import type { Input } from "./inputs.js";

const ARCHIVE_START = "!<arch>\n";
/** A thin archive holds only the paths of its members. */
const THIN_ARCHIVE_START = "!<thin>\n";
const MEMBER_HEADER = { BYTES: 60, NAME_TO: 16, SIZE_FROM: 48, SIZE_TO: 58 };
const TABLE_OF_NAMES = "//";
/** A larger file is a library of someone else's, and is not read. */
const MOST_BYTES = 2 ** 28;
/** A note names no more files than this. */
const MOST_NAMED = 3;

/** A file itself, or the members of an archive. */
function objectsIn(path: string, seen = new Set<string>()): Buffer[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > MOST_BYTES || seen.has(path)) return [];
  seen.add(path);
  const file = readFileSync(path);
  const start = file.toString("latin1", 0, ARCHIVE_START.length);
  if (start !== ARCHIVE_START && start !== THIN_ARCHIVE_START) return [file];
  const members: Buffer[] = [];
  for (let at = ARCHIVE_START.length; at < file.length;) {
    const header = file.toString("latin1", at, (at += MEMBER_HEADER.BYTES));
    const size = Math.abs(parseInt(header.slice(MEMBER_HEADER.SIZE_FROM, MEMBER_HEADER.SIZE_TO)));
    const member = file.subarray(at, at + size);
    if (start === ARCHIVE_START) members.push(member);
    else if (header.slice(0, MEMBER_HEADER.NAME_TO).trim() === TABLE_OF_NAMES) {
      const paths = member.toString().split("/\n").slice(0, -1);
      return paths.flatMap((name) => objectsIn(resolve(dirname(path), name), seen));
    }
    at += size + (size % 2);
  }
  return members;
}

/** Undefined for an object that names no Fortran routine of D01, or that was not compiled from Fortran. */
function bitsOf(object: Buffer): IntegerBits | "unrecorded" | undefined {
  // A file that has a bridge of its own has been seen to.
  if (!object.includes("\0d01") || object.includes("quadrature_d01_call")) return undefined;
  const text = object.toString("latin1");
  if (!/\0d01[a-z]{2}f_\0/.test(text)) return undefined;
  if (/-f(default-integer|integer-4-integer)-8/.test(text)) return 64;
  if (/GNU Fortran[^\0]* -[fm]/.test(text)) return 32;
  return /_gfortran_|_Fortran|\.f(or|tn|pp|\d\d)?\0/i.test(text) ? "unrecorded" : undefined;
}

export function fortranBitsFor(line: CommandLine): IntegerBits {
  const callers = line.linkedFiles.flatMap((path) =>
    objectsIn(path).map((object) => ({ path, bits: bitsOf(object) })),
  );
  const pathsWith = (wanted: ReturnType<typeof bitsOf>): string[] => [
    ...new Set(callers.filter(({ bits }) => bits === wanted).map(({ path }) => path)),
  ];
  const [narrow, wide] = [pathsWith(32).at(0), pathsWith(64).at(0)];
  const isAsked = line.has(WIDE_INTEGERS);
  const isSourceNarrow =
    wide !== undefined && !isAsked && line.inputs.some((input) => callsFromFortran(line, input));
  const [narrowOne, wideOne] = [
    narrow ?? (isSourceNarrow ? "the source on this line" : undefined),
    wide ?? (isAsked && line.compilesFortran ? "the source on this line" : undefined),
  ];
  if (narrowOne && wideOne) {
    throw new Refusal(
      `${narrowOne} calls D01 with 32-bit integers, but ${wideOne} is compiled for 64-bit ones. Compile all with -fdefault-integer-8, or none.`,
    );
  }
  const bits = wide || (isAsked && !narrow) ? 64 : 32;
  const unrecorded = pathsWith("unrecorded");
  if (unrecorded.length > 0 && !(bits === 64 ? isAsked : line.has(NARROW_INTEGERS))) {
    const more = unrecorded.length > MOST_NAMED ? [`${unrecorded.length - MOST_NAMED} more`] : [];
    note(
      `the size of integers is not recorded in ${listed([...unrecorded.slice(0, MOST_NAMED), ...more])}, so ${bits} bits are assumed. Add -fdefault-integer-8 to this link for 64 bits, or -fno-default-integer-8 for 32.`,
    );
  }
  return bits;
}

function callsFromFortran(line: CommandLine, input: Input): boolean {
  for (const unit of unitsIn(line, input)) {
    for (const { name } of callsIn(unit, NAG_LIBRARY.isSought)) {
      if (name.chapter === "d01" && name.interface === "fortran") return true;
    }
  }
  return false;
}
