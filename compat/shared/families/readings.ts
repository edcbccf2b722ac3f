// What is read from a library's answer to a question, and how closely it must agree.

/** Outputs by name, each as a list. A text is the codes of its letters. */
export type Answer = Readonly<Record<string, readonly number[]>>;

/** Some numbers that are read from an answer. */
export interface Reading {
  readonly label: string;
  readonly outputs: readonly string[];
  readonly read: (answer: Answer) => readonly number[];
  /** The difference that is allowed, given both answers. By default there may be none. */
  readonly slack?: (ours: Answer, theirs: Answer) => number;
  /** Whether a different answer shows only that the question missed its aim on that library. */
  readonly isBesideThePoint?: (theirs: Answer) => boolean;
}

/** Two compilers may order a sum differently, and a rule may be computed differently. */
const ROUNDING = 1e-11;

export function exactly(name: string): Reading {
  return { label: name, outputs: [name], read: (answer) => answer[name] };
}

/** To rounding, relative to the largest of this library's numbers. */
export function rounded(reading: Reading | string): Reading {
  const plain = typeof reading === "string" ? exactly(reading) : reading;
  return { ...plain, slack: (ours) => ROUNDING * Math.max(...plain.read(ours).map(Math.abs)) };
}

export function derived(
  label: string,
  outputs: readonly string[],
  read: (answer: Answer) => number | boolean | readonly number[],
): Reading {
  return { label, outputs, read: (answer) => [read(answer)].flat().map(Number) };
}

export const signsOfSteps = (label: string, name: string): Reading =>
  derived(label, [name], (answer) => [
    ...new Set(answer[name].slice(1).map((x, i) => Math.sign(x - answer[name][i]))),
  ]);

export const ABSCISSAE = signsOfSteps("direction of the abscissae", "abscis");
