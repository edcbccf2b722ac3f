// The command `quadrature-d01`.
import { packageVersion } from "../common/package.js";
import { Misuse, Refusal } from "../common/refusal.js";
import { printable } from "../common/words.js";
import { COMMANDS } from "./commands.js";
import { helpOf } from "./help.js";
import { QUESTIONS, readOptions, unknown } from "./options.js";

function refusalOf(word: string): Refusal {
  const names = Object.keys(COMMANDS);
  // CMake drops the words after ours when it asks a compiler what it is.
  if (/^-[A-Za-z]/.test(word)) {
    return new Refusal(`${word} is not a command. A compiler's options follow "compile COMPILER".`);
  }
  return word ? unknown(word, names) : new Misuse(`choose one of ${names.join(", ")}.`);
}

const [first = "", ...words] = process.argv.slice(2);
const name = Object.hasOwn(COMMANDS, first) ? first : undefined;

async function main(): Promise<number> {
  const asked = name
    ? readOptions(words, COMMANDS[name])
    : QUESTIONS.get(first === "help" ? "--help" : first);
  if (!asked) throw refusalOf(first);
  if (typeof asked === "object") return COMMANDS[first].run(asked);
  console.log(asked === "help" ? helpOf(name) : packageVersion());
  return 0;
}

process.exitCode = await main().catch((thrown: unknown) => {
  if (!(thrown instanceof Refusal)) throw thrown;
  const complaint = thrown.message.split("\n").map(printable).join("\n");
  const help = thrown instanceof Misuse ? `\n\n${helpOf(name)}` : "";
  console.error(`quadrature-d01: ${complaint}${help}`);
  return 2;
});
