// A compiler obeys the last of the options that contradict each other.

/** Of the options that match one of these, only the last counts. */
const CHOICES = [
  /^-m(16|32|x32|64)$/,
  /^-fuse-ld=/,
  /^-f(no-lto|lto(=.*)?)$/,
  /^-freal-4-real-/,
  /^-(W(no-)?)?pedantic$/,
  /^-sMEMORY64(=|$)/,
];
const SWITCH = /^-f(?:no-)?([\w-]+)$/;
const SANITIZERS = /^-f(no-)?sanitize=(.*)/;

/** What an option decides. Undefined for one that adds to those before it, as -I does. */
const subjectOf = (option: string): RegExp | string | undefined =>
  CHOICES.find((choice) => choice.test(option)) ?? SWITCH.exec(option)?.[1];

/** The options that no later one overrides. */
export function optionsInForce(options: readonly string[]): string[] {
  const subjects = options.map(subjectOf);
  return options.filter((_, i) => !subjects[i] || subjects.lastIndexOf(subjects[i]) === i);
}

export function sanitizersInForce(options: readonly string[]): string[] {
  return options.reduce<string[]>((chosen, option) => {
    const match = SANITIZERS.exec(option);
    if (!match) return chosen;
    const names = match[2].split(",");
    if (!match[1]) return [...chosen, ...names];
    return names.includes("all") ? [] : chosen.filter((name) => !names.includes(name));
  }, []);
}
