// COMMON blocks. Their variables are paired by position, since each unit has its own names for them.

import { typeOf } from "../../fortran/analysis.js";
import { constantSizeOf, dataOf } from "../../fortran/data.js";
import { lookUp } from "../../fortran/lookup.js";
import { type Common, type Entity, placeOf } from "../../fortran/scope.js";
import { areAlike } from "../../fortran/types.js";
import type { WholeProgram } from "../../fortran/whole-program.js";
import { Group, Variable } from "./model.js";

const membersOf = ({ scope, members }: Common): Entity[] =>
  members.map((name) => lookUp(scope, name));

/** The length of a text is no part of its type here, so it is compared as it is written. */
const occupyAlike = (one: Entity, other: Entity): boolean =>
  areAlike(typeOf(one), typeOf(other)) &&
  typeOf(one) !== undefined &&
  constantSizeOf(one) === constantSizeOf(other) &&
  (one.bounds === undefined) === (other.bounds === undefined) &&
  (typeOf(one)?.base !== "CHARACTER" ||
    one.typeSpec?.selector?.code === other.typeSpec?.selector?.code);

function hasFirstValue(member: Entity | undefined): boolean {
  const data = member && dataOf(member);
  return (
    data !== undefined && (typeof data === "string" || data.size > 0 || member?.value !== undefined)
  );
}

export class Block extends Group {
  /** Those of the procedures that are translated, with why each cannot be sure of its variables. */
  readonly users = new Map<Common, string | undefined>();
  /** All those of their programs. */
  readonly declarations = new Set<Common>();

  /** @param naming - The declaration whose names the fields take. */
  constructor(
    readonly blockName: string,
    naming: Common,
  ) {
    super(
      blockName || "common",
      naming.scope,
      blockName ? `COMMON /${blockName.toUpperCase()}/` : "Blank COMMON",
    );
    this.addFields(naming);
  }

  /** Returns why its variables are not sure, if they are not. */
  use(common: Common, program: WholeProgram): string | undefined {
    if (!this.users.has(common)) {
      const all = program.commonsNamed(this.blockName, common.scope);
      for (const other of all) this.declarations.add(other);
      this.users.set(
        common,
        all.map((other) => this.problemWith(common, other)).find(Boolean) ??
          this.foreignValue(common, all, program),
      );
      this.addFields(common);
    }
    return this.users.get(common);
  }

  fieldOf(common: Common, member: Entity): Variable {
    return this.fields.get(this.keyOf(member, common.members.indexOf(member.name))) as Variable;
  }

  /** What every declaration has in a field's place. */
  membersAt(field: Variable): Entity[] {
    return [...this.declarations].flatMap((common) =>
      membersOf(common).filter((member, k) => this.fields.get(this.keyOf(member, k)) === field),
    );
  }

  /** Whether two programs give it other names, types or values. */
  differsAmongPrograms(program: WholeProgram): [Common, Common] | undefined {
    const describe = (user: Common): string =>
      JSON.stringify([
        membersOf(user).map((member) => [
          member.name,
          typeOf(member)?.base,
          typeOf(member)?.bytes,
          constantSizeOf(member),
        ]),
        program.commonsNamed(this.blockName, user.scope).flatMap((common) =>
          membersOf(common).flatMap((member, k) => {
            return hasFirstValue(member)
              ? [[k, member.value?.code, common.scope.data.map(({ statement }) => statement.code)]]
              : [];
          }),
        ),
      ]);
    const users = [...this.users.keys()];
    return users
      .flatMap((one, k) => users.slice(k + 1).map((other): [Common, Common] => [one, other]))
      .find(
        ([one, other]) =>
          !program.canLink(one.scope, other.scope) && describe(one) !== describe(other),
      );
  }

  /** A variable that does not fit the field at its position gets one of its own, so that its code still compiles. */
  private keyOf(member: Entity, position: number): string {
    const first = this.fields.get(String(position))?.entity;
    return !first || first === member || occupyAlike(first, member)
      ? String(position)
      : `${position} ${member.scope.name}`;
  }

  private addFields(common: Common): void {
    membersOf(common).forEach((member, k) => {
      const key = this.keyOf(member, k);
      if (this.fields.has(key)) return;
      const field = new Variable(
        member.name,
        "field",
        typeOf(member),
        member.bounds?.length ?? 0,
        this,
        member,
      );
      const isTaken = [...this.fields.values()].some(({ name }) => name === member.name);
      field.name = isTaken ? `${member.name}_${this.fields.size + 1}` : member.name;
      this.fields.set(key, field);
    });
  }

  /** Why a first value is in doubt, if only what may be another program gives it. */
  private foreignValue(
    own: Common,
    all: readonly Common[],
    program: WholeProgram,
  ): string | undefined {
    for (const [k, name] of own.members.entries()) {
      const givers = all.filter((common) => hasFirstValue(membersOf(common).at(k)));
      if (
        givers.length > 0 &&
        givers.every(({ scope }) => program.mayBeForeign(scope, own.scope))
      ) {
        return `${name} gets its first value at ${placeOf(givers[0].statement)}, which may belong to another program. Scan the files of one program.`;
      }
    }
    return undefined;
  }

  private problemWith(own: Common, other: Common): string | undefined {
    const [ours, theirs] = [own, other].map(membersOf);
    const place = placeOf(other.statement);
    const at = ours.findIndex((member, k) => k < theirs.length && !occupyAlike(member, theirs[k]));
    if (at >= 0 && other !== own) {
      return `${this.description} is laid out differently at ${place}: there ${theirs[at].name} has the place of ${ours[at].name}, with another type or size.`;
    }
    const { kind, doubt, equivalences, data } = other.scope;
    const isOverlaid = data.length > 0 && other.members.some((name) => equivalences.has(name));
    if (isOverlaid) return `${this.description} may get values through an EQUIVALENCE at ${place}.`;
    return kind === "blockdata" && doubt
      ? `The values of ${this.description} are not certain, because ${doubt}.`
      : undefined;
  }
}
