// Advice on a build that has failed for want of a NAG routine or header that this package lacks.

import { stripVTControlCharacters } from "node:util";
import { chapterOf } from "../calls/chapters.js";
import { adviceOn } from "../calls/equivalents.js";
import { nagNameOf } from "../calls/names.js";

/** As ld, gold, lld, gcc, clang and gfortran say it. */
const MISSING_ROUTINE =
  /(?:undefined (?:reference to|symbol:)|implicit declaration of function|undeclared (?:function|identifier)) [`']?(\w+)|'(\w+)' (?:referenced at \(1\) not found in module 'nag|was not declared|undeclared)/g;
const MISSING_HEADER = /\bnag([a-z]\d\d|[sh])\.h(?:\s?: |' file not found)/g;
/** In another language, a quoted name is all that can be told of a message. */
const QUOTED_NAME = /[`'"«»„“「]\s?(\w+)\s?['"«»“”」]/g;

function isTranslated(): boolean {
  const { LANGUAGE, LC_ALL, LC_MESSAGES, LANG } = process.env;
  return !/^(C|POSIX|en)(?![a-z])/.test(LANGUAGE || LC_ALL || LC_MESSAGES || LANG || "C");
}

/** @param messages - What the compiler has printed. */
export function adviceOnMissing(messages: string): string[] {
  const errors = stripVTControlCharacters(messages).replace(/[‘’]/g, "'");
  const patterns = isTranslated() ? [MISSING_ROUTINE, QUOTED_NAME] : [MISSING_ROUTINE];
  const mentions = patterns.flatMap((pattern) => [...errors.matchAll(pattern)]);
  const routines = mentions.flatMap((match) => {
    const symbol = match.at(1) ?? match[2];
    const name =
      nagNameOf(symbol.replace(/_$/, ""), "c") ?? nagNameOf(symbol.replace(/_$/, ""), "fortran");
    return name && !name.procedure
      ? `${name.routine} is a NAG routine that this package lacks. ${adviceOn(name.routine, name.chapter)}`
      : [];
  });
  const headers = Array.from(errors.matchAll(MISSING_HEADER)).flatMap(([, code]) => {
    const chapter = chapterOf(code);
    return chapter
      ? `nag${code}.h is the header of NAG's chapter ${code.toUpperCase()} (${chapter.subject}), which this package lacks.`
      : [];
  });
  const advice = [...new Set([...headers, ...routines])];
  return advice.length > 0
    ? [
        ...advice,
        "`quadrature-d01 scan` lists every such call in the sources, with its free equivalents.",
      ]
    : [];
}
