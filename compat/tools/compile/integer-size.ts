// The size of the integers that a program's Fortran passes. A Makefile often has the flag for it only
// where it compiles, so the link also looks at the flags that the objects have recorded.

import { readFileSync, statSync } from "node:fs";
import { Refusal } from "../common/refusal.js";
import type { IntegerBits } from "./c-routines.js";
import { type CommandLine, WIDE_INTEGERS } from "./flags.js";

const ARCHIVE_START = "!<arch>\n";
const MEMBER_HEADER = { BYTES: 60, SIZE_FROM: 48, SIZE_TO: 58 };
/** A larger file is a library of someone else's, and is not read. */
const MOST_BYTES = 2 ** 28;

function membersOf(file: Buffer): Buffer[] {
  if (file.toString("latin1", 0, ARCHIVE_START.length) !== ARCHIVE_START) return [file];
  const members: Buffer[] = [];
  for (let at = ARCHIVE_START.length; at < file.length;) {
    const size = Math.abs(
      parseInt(file.toString("latin1", at + MEMBER_HEADER.SIZE_FROM, at + MEMBER_HEADER.SIZE_TO)),
    );
    at += MEMBER_HEADER.BYTES;
    members.push(file.subarray(at, at + size));
    at += size + (size % 2);
  }
  return members;
}

/** Undefined for an object that names no Fortran routine of D01, or that was not compiled from Fortran. */
function bitsOf(object: Buffer): IntegerBits | undefined {
  if (!object.includes("\0d01")) return undefined;
  const text = object.toString("latin1");
  if (!/\0d01[a-z]{2}f_\0/.test(text)) return undefined;
  if (/-f(default-integer|integer-4-integer)-8/.test(text)) return 64;
  return text.includes("GNU Fortran") ? 32 : undefined;
}

export function fortranBitsFor(line: CommandLine): IntegerBits {
  const callers = line.linkedFiles
    .filter((path) => statSync(path).size <= MOST_BYTES)
    .flatMap((path) =>
      membersOf(readFileSync(path)).map((object) => ({ path, bits: bitsOf(object) })),
    );
  const [narrow, wide] = [32, 64].map((size) => callers.find(({ bits }) => bits === size)?.path);
  const isAsked = line.has(WIDE_INTEGERS);
  if (narrow && (wide ?? (isAsked && line.compilesFortran))) {
    throw new Refusal(
      `${narrow} calls D01 with 32-bit integers, but ${wide ?? "the source on this line"} is compiled for 64-bit ones. Compile all with -fdefault-integer-8, or none.`,
    );
  }
  return wide || (isAsked && !narrow) ? 64 : 32;
}
