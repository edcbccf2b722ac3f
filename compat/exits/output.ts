// Where messages go. Like NAG's, these are settings of the program and not the state of a call.

const STANDARD_OUTPUT = 6;

export const output = { errorUnit: 0 };
export const connections = /* @__PURE__ */ new Map<number, (line: string) => void>();

export function printLines(lines: readonly string[]): void {
  const unit = output.errorUnit;
  if (unit < 0) return;
  const write = connections.get(unit) ?? (unit === STANDARD_OUTPUT ? console.log : console.error);
  for (const line of lines) write(line);
}

/** Prints in the line format of NAG's Fortran messages. */
export function printStarred(lines: readonly string[]): void {
  printLines(lines.map((line) => ` ** ${line}`));
}
