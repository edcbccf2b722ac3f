// The preprocessor's conditions. Every branch counts, but for that of `#if 0`.

/** Names the branches that a line stands in, outermost first. It is empty for a line that is always compiled. */
export type Branch = string;

/** Whether what stands in one branch is compiled whenever that in another is. */
export const holdsIn = (fact: Branch, use: Branch): boolean => use.startsWith(fact);

interface Condition {
  readonly number: number;
  /** Empty for a branch that is sure. */
  branch: Branch;
  isHidden: boolean;
  /** The number of its branches so far that may be compiled. */
  possible: number;
}

const NEVER = /^\s*(?:0|\(\s*0\s*\))\s*(?:$|\/[/*]|!)/;

export class Conditions {
  branch: Branch = "";
  isHidden = false;
  private readonly open: Condition[] = [];
  private count = 0;
  /** The name of an `#ifndef` that was the last directive. */
  private guard: string | undefined;
  private readonly guards = new Set<string>();

  follow(word: string, rest: string): void {
    const { open, guard } = this;
    const name = /^\s*(\w+)(?:\s+1)?\s*$/.exec(rest)?.[1];
    this.guard = word === "ifndef" ? name : undefined;
    if (word.startsWith("if")) {
      open.push({ number: ++this.count, branch: "", isHidden: false, possible: 0 });
    } else if (word === "endif") open.pop();
    const last = open.at(-1);
    if (last && /^(?:if|el)/.test(word)) {
      last.isHidden = word.endsWith("if") && NEVER.test(rest);
      const isSure = word === "else" && last.possible === 0;
      last.branch = isSure || last.isHidden ? "" : `${last.number}.${last.possible++}/`;
    } else if (last && word === "define" && guard && name === guard && !this.guards.has(guard)) {
      // The guard of a header lets it pass the first time.
      this.guards.add(guard);
      last.branch = "";
    }
    this.branch = open.map(({ branch }) => branch).join("");
    this.isHidden = open.some(({ isHidden }) => isHidden);
  }
}
