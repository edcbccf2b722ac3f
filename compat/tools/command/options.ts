import { suggestion } from "../../shared/arguments/nearest.js";
import { Misuse } from "../common/refusal.js";

export interface Options {
  readonly flags: ReadonlySet<string>;
  /** The last value of each option, and all of them. */
  readonly values: ReadonlyMap<string, string>;
  readonly lists: ReadonlyMap<string, readonly string[]>;
  /** The first word that is no option, and all after it. */
  readonly operands: readonly string[];
}

export function unknown(word: string, known: readonly string[]): Misuse {
  return new Misuse(
    [`"${word}" is unknown.`, ...suggestion(word, [...known, "--help", "--version"])].join(" "),
  );
}

/** @param place - Options come before a program, since what follows it is its own. Among files they may stand anywhere. */
export function readOptions(
  words: readonly string[],
  flagNames: readonly string[],
  valueNames: readonly string[],
  place: "first" | "anywhere" = "first",
): Options {
  const [flags, lists, operands] = [new Set<string>(), new Map<string, string[]>(), [...words]];
  const files: string[] = [];
  while (operands.length > 0) {
    if (!operands[0].startsWith("-")) {
      if (place === "first") break;
      files.push(operands.shift() as string);
      continue;
    }
    const [name, ...rest] = (operands.shift() as string).split("=");
    if (name === "--") break;
    if (valueNames.includes(name)) {
      const value = (rest.length > 0 ? rest.join("=") : operands.shift()) ?? "";
      lists.set(name, [...(lists.get(name) ?? []), value]);
    } else if (flagNames.includes(name)) flags.add(name);
    else throw unknown(name, [...flagNames, ...valueNames]);
  }
  const values = new Map([...lists].map(([name, list]) => [name, list[list.length - 1]]));
  return { flags, values, lists, operands: [...files, ...operands] };
}
