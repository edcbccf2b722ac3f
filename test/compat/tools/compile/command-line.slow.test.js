// Whatever the arguments, `compile` writes the files that the plain compiler writes, and no others.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { project, toolchain } from "../../../support/programs.js";

const FILES = {
  "keep.c": "int main(void) { return 0; }\n",
  "mine.c": "int mine;\n",
  "own.h": "extern int mine;\n",
  "ends-in-o": "-O1 -o",
  quoted: "-o 'lib nag.so'",
};

/** Values that look like something else: NAG's library, another option, or Intel's library. */
const value = fc.constantFrom("libnag.so", "./libnag_nag.a", "-lnag", "-c", "-m32", "libsvml.a");
const withValue = (...forms) =>
  fc.tuple(fc.constantFrom(...forms), value).map(([form, word]) => form.replace("_", word));
const argument = fc.oneof(
  withValue("-o _", "-o_", "--output _", "--output=_", "@ends-in-o _"),
  withValue("-MD -MF _", "-MD -MT _", "-I _", "-L _", "-B _", "-dumpbase _", "-aux-info _"),
  withValue("-Xlinker -soname -Xlinker _", "-Xlinker -Map -Xlinker _", "-isystem _", "-u _"),
  fc.constantFrom("-shared -fPIC", "-c", "-S", "-s", "-MD", "-save-temps", "--coverage", "@quoted"),
  fc.constantFrom("mine.c", "own.h"),
);

function outcomeOf(line, isWrapped) {
  const { cwd, run, command } = project(FILES);
  const words = line.join(" ").split(" ");
  const { status } = isWrapped ? command("compile", "cc", ...words) : run("cc", words);
  const inputs = Object.keys(FILES).map((name) => readFileSync(join(cwd, name), "utf8"));
  return { succeeds: status === 0, names: readdirSync(cwd).sort(), inputs };
}

test.skipIf(!toolchain("cc"))("an option's value is never taken for anything else", () => {
  const line = fc
    .tuple(fc.uniqueArray(argument, { maxLength: 3 }), fc.uniqueArray(argument, { maxLength: 1 }))
    .map(([before, after]) => [...before, "keep.c", ...after]);
  fc.assert(
    fc.property(line, (words) => {
      const plain = outcomeOf(words, false);
      expect(outcomeOf(words, true)).toEqual({ ...plain, inputs: Object.values(FILES) });
    }),
    {
      seed: 1,
      numRuns: Number(process.env.COMMAND_LINES ?? 16),
      examples: [[["-shared -fPIC -o libnag.so keep.c mine.c"]], [["own.h"]], [["keep.c -o"]]],
    },
  );
});
