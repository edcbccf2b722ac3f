// The program's own comments, each with the statement that it will stand before.

import type { Statement } from "../../fortran/joiner.js";
import type { Entity, Scope } from "../../fortran/scope.js";
import { allNodes, type Node, stepOf } from "../../fortran/tree.js";
import { isFormula } from "../../fortran/values.js";

/** Without the blank lines around them, and the indentation that they share. */
function tidied(lines: readonly string[]): string[] {
  const isFilled = (line: string): boolean => /\S/.test(line);
  const kept = lines.slice(
    Math.max(lines.findIndex(isFilled), 0),
    lines.findLastIndex(isFilled) + 1,
  );
  const margin = kept
    .filter(isFilled)
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return kept.map((line) => line.slice(margin));
}

export const commentsOf = ({ comments, remarks }: Statement): string[] => [
  ...tidied(comments),
  ...tidied(remarks),
];

/** Those of a module's or a block's variable, or of a constant. */
export const remarksOn = ({ remarked }: Entity): string[] => tidied(remarked?.remarks ?? []);

/** A declaration is not written where it stood, so a comment at its end gets the names that it declares. */
export function declarationCommentsOf(procedure: Scope): string[] {
  const scopes = procedure.all.filter(({ unit }) => unit === procedure);
  const entities = scopes.flatMap((scope) => [...scope.entities.values()]);
  return scopes
    .flatMap(({ declarations }) => declarations)
    .flatMap((statement) => {
      const names = entities
        .filter(({ remarked }) => remarked === statement)
        .map(({ name }) => name);
      const remarks = tidied(statement.remarks).map((text, k) =>
        k === 0 && names.length > 0 ? `${names.join(", ")}: ${text}` : text,
      );
      return [...tidied(statement.comments), ...remarks];
    });
}

/** A statement that leaves no trace, such as CONTINUE, hands its comments on to the next. The last ones are under `undefined`. */
export function commentsByStatement(
  procedure: Scope,
  tree: readonly Node[],
): Map<Statement | undefined, string[]> {
  const written = new Set(allNodes(tree).map((node) => stepOf(node)?.statement));
  const steps = procedure.steps.slice(1).filter((step) => !isFormula(step));
  const comments = new Map<Statement | undefined, string[]>();
  let pending: string[] = [];
  for (const statement of new Set(steps.map((step) => step.statement))) {
    pending.push(...commentsOf(statement));
    if (!written.has(statement)) continue;
    comments.set(statement, pending);
    pending = [];
  }
  return comments.set(undefined, [...pending, ...(procedure.end ? commentsOf(procedure.end) : [])]);
}
