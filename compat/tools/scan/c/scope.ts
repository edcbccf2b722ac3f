// The names of a C source block by block, and the steps of its functions.

import { append } from "../../common/append.js";
import { holdsIn } from "../../syntax/conditions.js";
import type { FlowStep } from "../../syntax/flow.js";
import type { SourceToken } from "../../syntax/macros.js";
import type { CType } from "./types.js";

/** The places of a first token, and of the one after the last. */
export type Range = readonly [from: number, to: number];

/** An expression that is evaluated as a whole, or a declarator with its first value. */
export interface CStep extends FlowStep<CStep> {
  readonly range: Range;
  readonly scope: CScope;
}

export interface CFunction {
  readonly steps: CStep[];
  readonly range: Range;
  /** Whether the ways through it are not all known. */
  isTangled: boolean;
}

export interface Declaration {
  readonly name: string;
  readonly at: number;
  readonly type: CType | undefined;
  readonly scope: CScope;
  /** Such as "typedef", "const" or "static". A C++ reference has "&", and a function with a body "defined". */
  readonly words: ReadonlySet<string>;
  readonly value?: Range | undefined;
  readonly doubt?: string | undefined;
}

export interface Meaning {
  readonly declaration: Declaration | undefined;
  /** Why the name may mean something else. */
  readonly doubt: string | undefined;
}

const areAlike = (one: Declaration, other: Declaration): boolean =>
  JSON.stringify(one.type, ignoreScopes) === JSON.stringify(other.type, ignoreScopes);

const ignoreScopes = (key: string, value: unknown): unknown =>
  key === "members" || key === "length" ? undefined : value;

export class CScope {
  /** Why it may have names that were not read, from some token on. */
  doubt: { readonly at: number; readonly reason: string } | undefined;
  private readonly names = new Map<string, Declaration[]>();

  /** @param within - The function that it is a block of. */
  constructor(
    readonly tokens: readonly SourceToken[],
    readonly parent?: CScope,
    readonly within: CFunction | null = parent?.within ?? null,
  ) {}

  declare(declaration: Declaration): void {
    append(this.names, declaration.name, declaration);
  }

  /** What a name means at a token, by this scope's own declarations. */
  own(name: string, at: number, branch = this.tokens.at(at)?.branch ?? ""): Meaning {
    const all = this.names.get(name)?.filter((each) => each.at <= at) ?? [];
    const sure = all.findLast((each) => holdsIn(this.tokens[each.at].branch, branch));
    const declaration = sure ?? all.at(-1);
    if (!declaration) return { declaration, doubt: undefined };
    const isOverloaded =
      declaration.type?.kind === "function" && all.some((other) => !areAlike(other, declaration));
    const doubt = !sure
      ? "a declaration depends on a preprocessor condition"
      : isOverloaded
        ? "it has several declarations that differ"
        : undefined;
    return { declaration, doubt: declaration.doubt ?? doubt };
  }

  lookUp(name: string, at: number): Meaning {
    let doubt: string | undefined;
    for (let scope = this as CScope | undefined; scope; scope = scope.parent) {
      const meaning = scope.own(name, at);
      if (meaning.declaration) return { ...meaning, doubt: doubt ?? meaning.doubt };
      if (scope.doubt && scope.doubt.at <= at) doubt ??= scope.doubt.reason;
    }
    return { declaration: undefined, doubt };
  }
}
