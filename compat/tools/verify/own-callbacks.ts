// The user's own callbacks, in a routine's form: the data that they get, and what a case learns by wrapping the integrand.
import type { Values } from "./defaults.js";
import { parametersOf } from "./signatures.js";

type Callback = (...values: unknown[]) => unknown;

/** By the routine's names for them. */
export type OwnCallbacks = Readonly<Partial<Record<string, Callback>>>;

interface IntegrandForm {
  /** How many points one call has. */
  readonly points: (values: readonly unknown[]) => number;
  /** The position of the array that it fills. Without one, it returns its values. */
  readonly filled?: number;
}

const one = (): number => 1;
const at =
  (position: number) =>
  (values: readonly unknown[]): number =>
    values[position] as number;

/** The styles of `CALLBACK_STYLES` that are integrands. */
const FORMS: Partial<Record<string, IntegrandForm>> = {
  scalar: { points: one },
  plane: { points: one },
  point: { points: one },
  list: { points: one },
  components: { points: one, filled: 3 },
  array: { points: ([x]) => (x as Float64Array).length },
  vector: { points: at(2), filled: 1 },
  triple: { points: at(1) },
  user: { points: at(1), filled: 2 },
  matrix: { points: at(2) },
  vecfun: { points: at(3), filled: 2 },
  "sparse triple": { points: at(2) },
  sparse: { points: at(2), filled: 9 },
};

interface Integrand extends IntegrandForm {
  readonly name: string;
  readonly f: Callback;
}

/** None if the integrand is an expression. */
export function integrandOf(routine: string, callbacks: OwnCallbacks = {}): Integrand | undefined {
  for (const { name, style = "" } of parametersOf(routine)) {
    const [form, f] = [FORMS[style], callbacks[name]];
    if (form && f) return { ...form, name, f };
  }
  return undefined;
}

/** The same callbacks, but the integrand tells `add` how many points each call has. */
export function counting(
  routine: string,
  callbacks: OwnCallbacks,
  add: (points: number) => unknown,
): OwnCallbacks {
  const integrand = integrandOf(routine, callbacks);
  if (!integrand) return callbacks;
  const { name, f, points } = integrand;
  const counted: Callback = (...values) => {
    add(points(values));
    return f(...values);
  };
  return { ...callbacks, [name]: counted };
}

/** A callback returns a number, an array, or an array followed by a flag and the user's data. */
function absoluteOf(returned: unknown): unknown {
  if (typeof returned === "number") return Math.abs(returned);
  const list = Array.from(returned as ArrayLike<unknown>);
  return typeof list[0] === "object"
    ? [absoluteOf(list[0]), ...list.slice(1)]
    : list.map(absoluteOf);
}

/** The same callbacks, with |f| for the integrand. */
export function absolute(routine: string, callbacks: OwnCallbacks): OwnCallbacks {
  const integrand = integrandOf(routine, callbacks);
  if (!integrand) return callbacks;
  const { name, f, filled } = integrand;
  const magnitude: Callback = (...values) => {
    const returned = f(...values);
    if (filled === undefined) return absoluteOf(returned);
    const array = values[filled] as Float64Array;
    array.set(array.map(Math.abs));
    return returned;
  };
  return { ...callbacks, [name]: magnitude };
}

/** A case's `ruser` and `iuser`, where each interface has them. They are new for each call, as a callback may write to them. */
export function userDataFor(inputs: Values): Values {
  if (inputs.ruser === undefined && inputs.iuser === undefined) return {};
  const listOf = (given: unknown = []): number[] =>
    (Array.isArray(given) ? given : [given]) as number[];
  const [ruser, iuser] = [
    Float64Array.from(listOf(inputs.ruser)),
    Int32Array.from(listOf(inputs.iuser)),
  ];
  return {
    ruser,
    iuser,
    comm: inputs.comm ?? { user: ruser, iuser, p: ruser },
    user: inputs.user ?? { ruser, iuser },
  };
}
