// A procedure's statements as a tree of constructs.

import type { Snippet } from "../syntax/snippet.js";
import type { Step } from "./scope.js";

/** A place to which control can go. Its identity tells it from others, and its name is only for the reader. */
export interface Label {
  readonly name: string;
}

export interface Test {
  readonly step: Step;
  readonly text: Snippet;
  readonly isNegated: boolean;
}

/** It holds if the selector compares so with each of its values. */
export type Range = readonly (readonly [operator: string, value: Snippet])[];

export interface Case {
  /** Absent for the default. */
  readonly ranges?: readonly Range[];
  readonly body: readonly Node[];
}

export interface Jump {
  readonly kind: "jump";
  readonly to: Label;
  readonly step?: Step;
}

export interface Loop {
  readonly kind: "loop";
  /** Of a DO with an index. Without it, or a test, the loop is endless. */
  readonly step?: Step | undefined;
  /** It must hold before each turn, or after each, for the loop to go on. */
  readonly test?: Test | undefined;
  readonly testsLast?: boolean;
  readonly body: readonly Node[];
  readonly exit: Label;
  readonly next: Label;
}

export type Node =
  | { readonly kind: "step"; readonly step: Step }
  | {
      readonly kind: "if";
      readonly test: Test;
      readonly then: readonly Node[];
      readonly otherwise: readonly Node[];
    }
  /** SELECT CASE, a computed GO TO, or an arithmetic IF with three ways. */
  | {
      readonly kind: "select";
      readonly step: Step;
      readonly selector: Snippet;
      readonly cases: readonly Case[];
    }
  | Loop
  | { readonly kind: "block"; readonly body: readonly Node[]; readonly exit: Label }
  | Jump
  /** RETURN, STOP, or the procedure's end. */
  | { readonly kind: "return"; readonly step?: Step }
  /** @param reason - A sentence. */
  | { readonly kind: "refused"; readonly step?: Step | undefined; readonly reason: string };

export const negated = (test: Test): Test => ({ ...test, isNegated: !test.isNegated });

export function bodiesOf(node: Node): (readonly Node[])[] {
  if (node.kind === "if") return [node.then, node.otherwise];
  if (node.kind === "select") return node.cases.map(({ body }) => body);
  return "body" in node ? [node.body] : [];
}

export function withBodies(node: Node, change: (body: readonly Node[]) => readonly Node[]): Node {
  if (node.kind === "if") {
    return { ...node, then: change(node.then), otherwise: change(node.otherwise) };
  }
  if (node.kind === "select") {
    return { ...node, cases: node.cases.map((each) => ({ ...each, body: change(each.body) })) };
  }
  return "body" in node ? { ...node, body: change(node.body) } : node;
}

/** The nodes, and all that stand in them. */
export const allNodes = (nodes: readonly Node[]): Node[] =>
  nodes.flatMap((node) => [node, ...bodiesOf(node).flatMap(allNodes)]);

export const jumpsTo = (nodes: readonly Node[], label: Label): boolean =>
  nodes.some((node) =>
    node.kind === "jump" ? node.to === label : bodiesOf(node).some((body) => jumpsTo(body, label)),
  );

export const withJumps = (
  nodes: readonly Node[],
  label: Label,
  change: (jump: Jump) => readonly Node[],
): Node[] =>
  nodes.flatMap((node) =>
    node.kind === "jump" && node.to === label
      ? change(node)
      : withBodies(node, (body) => withJumps(body, label, change)),
  );

export const redirected = (nodes: readonly Node[], from: Label, to: Label): Node[] =>
  withJumps(nodes, from, (jump) => [{ ...jump, to }]);

/** Whether control can pass beyond the last of them. */
export function fallsThrough(nodes: readonly Node[]): boolean {
  return nodes.every((node) => {
    if (node.kind === "jump" || node.kind === "return") return false;
    if ("exit" in node && jumpsTo(node.body, node.exit)) return true;
    if (node.kind === "loop") return (node.step ?? node.test) !== undefined;
    if (node.kind === "select" && node.cases.every(({ ranges }) => ranges)) return true;
    const bodies = bodiesOf(node);
    return bodies.length === 0 || bodies.some(fallsThrough);
  });
}

/** The one from which a node comes, if any does. */
export const stepOf = (node: Node): Step | undefined =>
  ("test" in node ? node.test?.step : undefined) ?? ("step" in node ? node.step : undefined);
