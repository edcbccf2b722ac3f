// A compiler's command line, cut into options and inputs as the compiler's own driver cuts it.

import { readFileSync } from "node:fs";

export interface Argument {
  /** As they were given: one word, or an option and its value. */
  readonly words: readonly string[];
  /** An option in its short spelling, with its value joined on. It is empty for an input. */
  readonly option: string;
}

/** The options of gcc, gfortran and clang that take the next word when nothing is joined to them. */
const TAKES_A_WORD = new Set(
  `-A -B -D -F -G -I -J -L -MF -MJ -MQ -MT -R -T -Tbss -Tdata -Ttext -U -e -h -l -o -u -x -z
  -Xanalyzer -Xassembler -Xclang -Xlinker -Xopenmp-target -Xpreprocessor -arch -aux-info
  -cxx-isystem -dependency-file -dumpbase -dumpbase-ext -dumpdir -fintrinsic-modules-path -idirafter
  -imacros -imultiarch -imultilib -include -include-pch -iprefix -iquote -isysroot -isystem
  -isystem-after -ivfsoverlay -iwithprefix -iwithprefixbefore -iwithsysroot -mllvm -resource-dir
  -rpath -serialize-diagnostics -specs -target -working-directory -wrapper --assert --config
  --dump --dumpbase --dumpbase-ext --dumpdir --entry --for-assembler --force-link --imacros --include
  --include-directory-after --include-prefix --include-with-prefix --include-with-prefix-after
  --include-with-prefix-before --param --prefix --print-file-name --print-prog-name --specs --std
  --sysroot`.split(/\s+/),
);

/** To gcc, -s strips and takes no value. */
const TAKES_A_WORD_IN_EMSCRIPTEN = new Set(
  `-s --cache --closure --embed-file --exclude-file --extern-post-js --extern-pre-js --js-library
  --post-js --pre-js --preload-file --shell-file`.split(/\s+/),
);

const SHORT_SPELLINGS: Partial<Record<string, string>> = {
  "--assemble": "-S",
  "--compile": "-c",
  "--define-macro": "-D",
  "--dependencies": "-M",
  "--for-linker": "-Xlinker",
  "--include-directory": "-I",
  "--language": "-x",
  "--library-directory": "-L",
  "--output": "-o",
  "--preprocess": "-E",
  "--shared": "-shared",
  "--static": "-static",
  "--undefine-macro": "-U",
  "--user-dependencies": "-MM",
};

/** Response files may name each other, and so form a loop. */
const DEEPEST_RESPONSE_FILE = 20;

const RESPONSE_WORD = /(?:\\[^]|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|[^\s\\])+/g;

const unquoted = (word: string): string =>
  word.replace(
    /\\([^])|"((?:\\[^]|[^"\\])*)"|'((?:\\[^]|[^'\\])*)'/g,
    (_, letter?: string, double?: string, single?: string) =>
      letter ?? (double ?? single ?? "").replace(/\\([^])/g, "$1"),
  );

function expanded(word: string, depth = 0): string[] {
  if (!word.startsWith("@") || depth > DEEPEST_RESPONSE_FILE) return [word];
  try {
    const words = readFileSync(word.slice(1), "utf8").match(RESPONSE_WORD) ?? [];
    return words.flatMap((inner) => expanded(unquoted(inner), depth + 1));
  } catch {
    // The compiler too takes the name of a file that it cannot read as it stands.
    return [word];
  }
}

/** Undefined if the last option lacks its value, which the compiler will say itself. */
export function readArguments(
  given: readonly string[],
  isEmscripten: boolean,
): Argument[] | undefined {
  const words = given.flatMap((word) => expanded(word));
  const list: Argument[] = [];
  for (let i = 0; i < words.length; i++) {
    const word = words[i];
    const [, long = word, joined = ""] = /^(--[^=]+)=([^]*)/.exec(word) ?? [];
    const short = SHORT_SPELLINGS[long];
    const option = short === undefined ? word : short + joined;
    if (TAKES_A_WORD.has(option) || (isEmscripten && TAKES_A_WORD_IN_EMSCRIPTEN.has(option))) {
      if (++i === words.length) return undefined;
      list.push({ words: [word, words[i]], option: option + words[i] });
    } else list.push({ words: [word], option: /^-./.test(word) ? option : "" });
  }
  return list;
}
