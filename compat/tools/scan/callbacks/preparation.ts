// What the main program must do before a call, so that its callbacks find what they find in the original.

import { listed, wrap } from "../../common/words.js";
import { commentOf } from "../port/porter.js";
import { Block } from "./commons.js";
import { Group, type Procedure, type Variable } from "./model.js";
import type { Translation } from "./translation.js";

/** Another callback may have given the field its name. */
function ownNameOf(field: Variable, { origin, ownName }: Procedure): string {
  const members = field.owner instanceof Block ? field.owner.membersAt(field) : [];
  const own = members.find(({ scope }) => "scope" in origin && scope === origin.scope);
  return own && own.name !== field.name ? ` (${own.name} in ${ownName})` : "";
}

/**
 * @param taken - The names among the call's arguments.
 * @returns The comments, and the objects that they name, by those names.
 */
export function preparationFor(
  callbacks: readonly Procedure[],
  taken: ReadonlySet<string>,
  translation: Translation,
): { objects: Map<string, string>; comments: string[] } {
  const objects = new Map<string, string>();
  const inputs = new Map<Variable, string>();
  for (const callback of callbacks) {
    for (const field of callback.effects.reads) {
      const { owner, name } = field;
      if (!(owner instanceof Group) || inputs.has(field)) continue;
      const local = taken.has(owner.name) ? `${owner.name}_variables` : owner.name;
      objects.set(local, owner.name);
      inputs.set(field, `${local}.${name}${ownNameOf(field, callback)}`);
    }
  }
  const reading = `The callback${callbacks.length > 1 ? "s read" : " reads"} ${listed([...inputs.values()])}. Set ${inputs.size > 1 ? "them" : "it"} as the program does.`;
  const saving = [
    ...new Set(callbacks.flatMap((callback) => [callback, ...callback.callees])),
  ].flatMap((procedure) => {
    const places = translation.otherCallsOf(procedure);
    return places.length > 0
      ? `${procedure.name} saves values between its calls, and the program calls it at ${listed(places)} too. Call it there as the program does.`
      : [];
  });
  const sentences = [...(inputs.size > 0 ? [reading] : []), ...saving];
  return { objects, comments: sentences.flatMap(wrap).map(commentOf) };
}
