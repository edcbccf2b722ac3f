// The ways by which a procedure can reach one of its steps.

export interface FlowStep<Step> {
  /** The steps that can run just before it. */
  readonly before: Step[];
  /** Whether a run of the procedure can begin here. */
  readonly isEntry?: boolean;
}

/** No more steps are followed, so that a long procedure with many calls takes no quadratic time. */
const MOST_STEPS = 2000;

/** On each way to a step, the last one that is sought, or else the entry. Undefined if there is no way, or they are too long. */
export function lastBefore<Step extends FlowStep<Step>>(
  from: Step,
  isSought: (step: Step) => boolean,
): Step[] | undefined {
  const found: Step[] = [];
  const seen = new Set(from.before);
  for (const step of seen) {
    if (seen.size > MOST_STEPS) return undefined;
    const isLast = isSought(step);
    if (isLast || step.isEntry) found.push(step);
    if (!isLast) for (const earlier of step.before) seen.add(earlier);
  }
  return found.length > 0 ? found : undefined;
}

/** The number that all have, or NaN. */
export const agreedValue = (values: readonly number[] = []): number =>
  values.length > 0 && values.every((value) => value === values[0]) ? values[0] : NaN;

/** Keeps the values that variables have at steps. One that depends on itself, or on too long a chain of others, is NaN. */
export class KnownValues<Step extends object, Variable> {
  private static readonly MOST_DEPTH = 64;
  private readonly known = new WeakMap<Step, Map<Variable, number>>();
  private depth = 0;

  at(step: Step, variable: Variable, find: () => number): number {
    const values = this.known.get(step) ?? new Map<Variable, number>();
    const known = values.get(variable);
    if (known !== undefined || this.depth > KnownValues.MOST_DEPTH) return known ?? NaN;
    this.known.set(step, values.set(variable, NaN));
    this.depth++;
    try {
      values.set(variable, find());
    } finally {
      this.depth--;
    }
    return values.get(variable) as number;
  }
}
