import { mistake, requireInteger } from "../shared/arguments/checks.js";

/**
 * Optional inputs: a name in any letter case, then its value, any number of times.
 *
 * @public
 * @group Arguments
 */
export type NameValuePairs = (string | number)[];

/** As in MATLAB, the last of two values for one name counts. */
export function readPairs<Name extends string>(
  routine: string,
  pairs: readonly unknown[],
  names: readonly Name[],
): Partial<Record<Name, unknown>> {
  const options: Partial<Record<Name, unknown>> = {};
  const known = (): string => names.map((name) => `"${name}"`).join(" or ");
  for (let i = 0; i < pairs.length; i += 2) {
    const given = pairs[i];
    if (typeof given !== "string") {
      throw new TypeError(mistake(routine, "an option's name", known(), given));
    }
    const name = names.find((candidate) => candidate === given.toLowerCase());
    if (!name) throw new RangeError(`${routine}: unknown option "${given}". Use ${known()}.`);
    options[name] = pairs[i + 1];
  }
  return options;
}

/** Reads options that are all integers. */
export function readOptions<Name extends string>(
  routine: string,
  pairs: NameValuePairs,
  names: readonly Name[],
): Partial<Record<Name, number>> {
  const options = readPairs(routine, pairs, names);
  for (const [name, value] of Object.entries(options)) requireInteger(routine, name, value);
  return options as Partial<Record<Name, number>>;
}
