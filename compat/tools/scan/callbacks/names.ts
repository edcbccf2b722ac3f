// Gives each thing the program's own name, unless JavaScript or another thing has that.

import { mentionsIn } from "../../fortran/mentions.js";
import type { Scope } from "../../fortran/scope.js";
import { identifier } from "../port/code.js";
import type { Named, Procedure } from "./model.js";

function claim(item: Named, taken: Set<string>, qualifier = ""): void {
  const own = identifier(item.ownName);
  const candidates = [
    own,
    ...(qualifier ? [`${qualifier.replace(":", "_")}_${item.ownName}`] : []),
  ];
  let name = candidates.find((each) => !taken.has(each));
  for (let k = 2; name === undefined; k++) {
    name = [`${item.ownName}_${k}`].find((each) => !taken.has(each));
  }
  item.name = name;
  taken.add(name);
}

const words = new WeakMap<Scope, ReadonlySet<string>>();

function wordsIn(scope: Scope): ReadonlySet<string> {
  const known =
    words.get(scope) ??
    new Set(
      scope.all.flatMap(({ steps, entities }) => [
        ...entities.keys(),
        ...steps.flatMap((step) => mentionsIn(step).map(({ name }) => name)),
      ]),
    );
  words.set(scope, known);
  return known;
}

export class Names {
  private outer = new Set<string>();

  /** @param reserved - The names of the text that will stand beside the translation. */
  constructor(private readonly reserved: ReadonlySet<string>) {}

  /** @param items - All that stands outside the functions. An earlier one has the better claim. */
  give(items: readonly Named[], procedures: readonly Procedure[]): void {
    this.outer = new Set(this.reserved);
    for (const item of items) claim(item, this.outer, item.qualifier);
    for (const procedure of procedures.flatMap(({ family }) => family)) {
      const inner = new Set(procedure.family.flatMap(({ ownNames }) => ownNames));
      const taken = new Set(
        [...procedure.uses].filter((item) => !inner.has(item)).map(({ name }) => name),
      );
      for (const item of procedure.ownNames) claim(item, taken);
    }
  }

  /** Whether a temporary in a procedure cannot have a name. */
  isTaken(name: string, procedure: Procedure): boolean {
    return (
      this.outer.has(name) ||
      procedure.chain.some(
        ({ origin, ownNames }) =>
          ("scope" in origin && wordsIn(origin.scope).has(name)) ||
          ownNames.some((item) => item.name === name),
      )
    );
  }
}
