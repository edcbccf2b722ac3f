import { mistake, requireInteger } from "../arguments/checks.js";

/**
 * Optional inputs: a name in any letter case, then its value, any number of times.
 *
 * @public
 * @group Arguments
 */
export type NameValuePairs = (string | number)[];

/** Reads integer options. As in MATLAB, the last of two values for one name counts. */
export function readOptions<Name extends string>(
  routine: string,
  pairs: NameValuePairs,
  names: readonly Name[],
): Partial<Record<Name, number>> {
  const options: Partial<Record<Name, number>> = {};
  const known = (): string => names.map((name) => `"${name}"`).join(" or ");
  for (let i = 0; i < pairs.length; i += 2) {
    const given = pairs[i];
    if (typeof given !== "string") {
      throw new TypeError(mistake(routine, "an option's name", known(), given));
    }
    const name = names.find((candidate) => candidate === given.toLowerCase());
    if (!name) throw new RangeError(`${routine}: unknown option "${given}". Use ${known()}.`);
    requireInteger(routine, name, pairs[i + 1]);
    options[name] = Number(pairs[i + 1]);
  }
  return options;
}
