// Advice on a build that has failed for want of a NAG routine or header that this package lacks.

import { chapterOf } from "../calls/chapters.js";
import { adviceOn } from "../calls/equivalents.js";
import { nagNameOf } from "../calls/names.js";

/** As ld, gold, lld, gcc, clang and gfortran say it. */
const MISSING_ROUTINE =
  /(?:undefined (?:reference to|symbol:)|implicit declaration of function|undeclared (?:function|identifier)) [`']?(\w+)|'(\w+)' (?:referenced at \(1\) not found in module 'nag|was not declared|undeclared)/g;
const MISSING_HEADER = /\bnag([a-z]\d\d|[sh])\.h(?:: No such file|' file not found)/g;

/** @param errors - What the compiler has printed, in the C locale. */
export function adviceOnMissing(errors: string): string[] {
  const routines = Array.from(errors.matchAll(MISSING_ROUTINE)).flatMap((match) => {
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
