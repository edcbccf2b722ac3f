// The help, as the table of commands gives it.

import { wrap } from "../common/words.js";
import { type Command, COMMANDS } from "./commands.js";
import type { Option } from "./options.js";

const PROGRAMS =
  "A PROGRAM is JavaScript, TypeScript, an executable made by compile or linked with the library, or a command such as a test runner.";
const MANUAL = "The manual is in the package: docs/*.md and reference-data/README.md.";

const spelled = (name: string, { value }: Option): string => `--${name}${value ? ` ${value}` : ""}`;

function entryOf(name: string, { options, operands, help }: Command): string[] {
  const synopsis = Object.entries(options).map(([key, option]) =>
    option.isRequired
      ? spelled(key, option)
      : `[${spelled(key, option)}]${option.isRepeatable ? "..." : ""}`,
  );
  return [
    `  quadrature-d01 ${name} ${synopsis.join(" ")} ${operands}`,
    ...wrap(help).map((line) => `      ${line}`),
  ];
}

function optionsOf({ options }: Command): string[] {
  const rows = Object.entries(options).map(([key, option]) => [spelled(key, option), option.help]);
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, help]) => `  ${label.padEnd(width)}  ${help}`);
}

/** Of one command with its options, or of all. */
export function helpOf(name: string | undefined): string {
  const lines =
    name === undefined
      ? [
          ...Object.entries(COMMANDS).flatMap(([key, command]) => entryOf(key, command)),
          "  quadrature-d01 [COMMAND] --help | --version",
          "",
          PROGRAMS,
        ]
      : [...entryOf(name, COMMANDS[name]), "", "Options:", ...optionsOf(COMMANDS[name]), ""];
  return ["Usage:", ...lines, MANUAL].join("\n");
}
