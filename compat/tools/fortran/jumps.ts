// Turns GO TO into loops, branches and blocks, with no copy of any statement and no flag.
//
// A list is cut into segments that each end with a jump. Segments that can reach each other form a loop, and
// all are put in an order in which every other jump goes forward. A forward jump then leaves a block.

import {
  allNodes,
  bodiesOf,
  fallsThrough,
  type Jump,
  jumpsTo,
  type Label,
  type Loop,
  negated,
  type Node,
  redirected,
  withBodies,
  withJumps,
} from "./tree.js";

/** A list of statements as it is written, with its labels. */
export type Item = Node | { readonly kind: "label"; readonly label: Label };

interface Segment {
  readonly label: Label;
  readonly nodes: readonly Node[];
}

const jumpsIn = (nodes: readonly Node[]): Jump[] =>
  allNodes(nodes).filter((node) => node.kind === "jump");

/** The last segment is empty, and stands for the end of the list. */
function segmentsOf(items: readonly Item[]): Segment[] {
  const own = new Set(items.flatMap((item) => (item.kind === "label" ? item.label : [])));
  const segments: { label: Label; nodes: Node[] }[] = [{ label: { name: "start" }, nodes: [] }];
  const begin = (label: Label): void => {
    const { nodes } = segments[segments.length - 1];
    if (fallsThrough(nodes)) nodes.push({ kind: "jump", to: label });
    segments.push({ label, nodes: [] });
  };
  for (const item of items) {
    if (item.kind === "label") begin(item.label);
    else {
      segments[segments.length - 1].nodes.push(item);
      // What follows the jump back is no part of the loop.
      if (jumpsIn([item]).some(({ to }) => own.has(to))) begin({ name: "block" });
    }
  }
  begin({ name: "block" });
  return withoutDetours(segments);
}

/** A segment that only jumps or returns is put in place of each jump to it. */
function withoutDetours(segments: readonly Segment[]): Segment[] {
  const all = [...segments];
  for (let k = all.length - 1; k > 0; k--) {
    const { label, nodes } = all[k];
    const isDetour = nodes.length === 1 && ["jump", "return"].includes(nodes[0].kind);
    if (!isDetour || jumpsTo(nodes, label)) continue;
    all.splice(k, 1);
    all.forEach((other, i) => {
      if (jumpsTo(other.nodes, label)) {
        all[i] = { ...other, nodes: withJumps(other.nodes, label, () => nodes) };
      }
    });
  }
  return all;
}

/** The groups of segments that can reach each other. No jump leads to an earlier group, and else the source's order stays. */
function groupsOf(segments: readonly Segment[]): Segment[][] {
  const byLabel = new Map(segments.map((segment) => [segment.label, segment]));
  const next = new Map(
    segments.map((from) => [from, jumpsIn(from.nodes).flatMap(({ to }) => byLabel.get(to) ?? [])]),
  );
  const reach = new Map(
    segments.map((from) => {
      const reached = new Set([from]);
      for (const each of reached) for (const other of next.get(each) ?? []) reached.add(other);
      return [from, reached];
    }),
  );
  const reaches = (from: Segment, to: Segment): boolean => reach.get(from)?.has(to) ?? false;
  const groups: Segment[][] = [];
  for (let left = segments; left.length > 0;) {
    const first = left.find((one) =>
      left.every((other) => !reaches(other, one) || reaches(one, other)),
    ) as Segment;
    groups.push(left.filter((other) => reaches(other, first)));
    left = left.filter((other) => !reaches(other, first));
  }
  return groups;
}

const isGuard = (node: Node): boolean =>
  node.kind === "if" &&
  node.otherwise.length === 0 &&
  node.then.length === 1 &&
  node.then[0].kind === "jump";

/** Each `IF (…) GO TO` becomes an `if` around all that follows it. More of them read better as `break`. */
const MOST_NESTED_GUARDS = 3;

/** The same nodes without the jumps to a label that they can do without, when that label follows them. */
function leadingTo(nodes: readonly Node[], label: Label): readonly Node[] {
  const at = nodes.findIndex((node) => jumpsTo([node], label));
  if (at < 0) return nodes;
  const before = nodes.slice(0, at);
  let [node, rest]: [Node, readonly Node[]] = [nodes[at], nodes.slice(at + 1)];
  const staysFlat =
    isGuard(node) && rest.filter((each) => jumpsTo([each], label)).length > MOST_NESTED_GUARDS;
  if (staysFlat) {
    const last = nodes.length - 1;
    return [...nodes.slice(0, last), ...leadingTo(nodes.slice(last), label)];
  }
  if (node.kind === "if" && !fallsThrough(node.then)) {
    [node, rest] = [{ ...node, otherwise: [...node.otherwise, ...rest] }, []];
  } else if (node.kind === "if" && !fallsThrough(node.otherwise)) {
    [node, rest] = [{ ...node, then: [...node.then, ...rest] }, []];
  }
  rest = leadingTo(rest, label);
  if (rest.length > 0) return [...before, node, ...rest];
  if (node.kind === "jump") return before;
  if (node.kind !== "loop") node = withBodies(node, (body) => leadingTo(body, label));
  if ("exit" in node) node = { ...node, body: redirected(node.body, label, node.exit) };
  return [...before, node];
}

/** Where the only jump to a label picks one of several ways, the labelled statements can stand in its place. */
function canMoveTo(nodes: readonly Node[], label: Label): boolean {
  return (
    jumpsIn(nodes).filter(({ to }) => to === label).length === 1 &&
    !nodes.some((node) => isGuard(node) && jumpsTo([node], label)) &&
    !allNodes(nodes).some((node) => node.kind === "loop" && jumpsTo(node.body, label))
  );
}

function followedBy(earlier: readonly Node[], { label, nodes }: Segment): readonly Node[] {
  if (nodes.length > 0 && canMoveTo(earlier, label)) return withJumps(earlier, label, () => nodes);
  const led = leadingTo(earlier, label);
  const at = led.findIndex((node) => jumpsTo([node], label));
  if (at < 0) return [...led, ...nodes];
  return [...led.slice(0, at), { kind: "block", body: led.slice(at), exit: label }, ...nodes];
}

/** A jump to any other of its segments than the first that is entered stays as it is: that is a tangle. */
function loopOf(group: readonly Segment[], earlier: readonly Node[]): Segment {
  const head = group.find(({ label }) => jumpsTo(earlier, label)) ?? group[0];
  const [exit, next] = [{ name: head.label.name }, { name: head.label.name }];
  const turn = [head, ...group.filter((other) => other !== head)].map(({ label, nodes }) => ({
    label,
    nodes: redirected(nodes, head.label, next),
  }));
  const body = leadingTo(arranged(turn), next);
  return { label: head.label, nodes: [{ kind: "loop", body, exit, next }] };
}

function arranged(segments: readonly Segment[]): readonly Node[] {
  return groupsOf(segments).reduce<readonly Node[]>((earlier, group) => {
    const isLoop = group.length > 1 || jumpsTo(group[0].nodes, group[0].label);
    return followedBy(earlier, isLoop ? loopOf(group, earlier) : group[0]);
  }, []);
}

/** Resolves the jumps to the labels of one list. Those to an outer list stay. */
export function structured(items: readonly Item[]): readonly Node[] {
  if (items.every((item) => item.kind !== "label")) return items;
  const segments = segmentsOf(items);
  const end = segments[segments.length - 1];
  return followedBy(arranged(segments.slice(0, -1)), end);
}

/** An endless loop that begins or ends by asking whether to leave gets that as its test. */
function withTest(loop: Loop): Loop {
  const last = loop.body.at(-1);
  const isExit = (nodes: readonly Node[]): boolean =>
    nodes.length === 1 && nodes[0].kind === "jump" && nodes[0].to === loop.exit;
  const body: readonly Node[] =
    last?.kind === "if" && isExit(last.otherwise)
      ? [
          ...loop.body.slice(0, -1),
          { kind: "if", test: negated(last.test), then: last.otherwise, otherwise: [] },
          ...last.then,
        ]
      : loop.body;
  const [first, final] = [body.at(0), body.at(-1)];
  if (first?.kind === "if" && isExit(first.then)) {
    return { ...loop, test: negated(first.test), body: [...first.otherwise, ...body.slice(1)] };
  }
  const endsWithTest = final?.kind === "if" && isExit(final.then) && final.otherwise.length === 0;
  return endsWithTest && !jumpsTo(body, loop.next)
    ? { ...loop, test: negated(final.test), testsLast: true, body: body.slice(0, -1) }
    : { ...loop, body };
}

/** The same for one that is left only by returning. The RETURN then follows it. */
function withTestOrReturn(loop: Loop): Node[] {
  const ends = [loop.body.at(0), loop.body.at(-1)].flatMap((node) =>
    node?.kind === "if" ? bodiesOf(node) : [],
  );
  const leaving = ends.find((body) => body.length === 1 && body[0].kind === "return");
  if (!leaving || jumpsTo(loop.body, loop.exit)) return [withTest(loop)];
  const exit: Node[] = [{ kind: "jump", to: loop.exit }];
  const body = loop.body.map((node) =>
    withBodies(node, (each) => (each === leaving ? exit : each)),
  );
  const tested = withTest({ ...loop, body });
  return tested.test ? [tested, ...leaving] : [loop];
}

const tangleOf = ({ to }: Jump): string =>
  `The jump to ${to.name.replace("label", "label ")} has no structured form: it leads into a construct, or is a second way into a loop.`;

/**
 * Gives a whole procedure its last form, in which each jump leaves a construct around it or goes on with its loop.
 *
 * @param open - The labels of the constructs around the nodes.
 */
export function finished(nodes: readonly Node[], open: readonly Label[] = []): Node[] {
  return nodes.flatMap((given): Node | Node[] => {
    if (given.kind === "jump") {
      return open.includes(given.to)
        ? given
        : { kind: "refused", step: given.step, reason: tangleOf(given) };
    }
    const labels = [
      ...("exit" in given ? [given.exit] : []),
      ...("next" in given ? [given.next] : []),
    ];
    const node = withBodies(given, (body) => finished(body, [...open, ...labels]));
    if (node.kind === "block" && !jumpsTo(node.body, node.exit)) return [...node.body];
    if (node.kind === "loop") return (node.step ?? node.test) ? node : withTestOrReturn(node);
    if (node.kind !== "if" || node.then.length > 0 || bodiesOf(node)[1].length === 0) return node;
    return { kind: "if", test: negated(node.test), then: node.otherwise, otherwise: [] };
  });
}
