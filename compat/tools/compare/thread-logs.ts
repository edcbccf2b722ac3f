// Where the lines of each thread of a run lie, and how many calls they hold. Nothing is parsed for that.

import { RULE_PREFIX } from "../watching/stored-problems.js";
import { type LineSource, linesOf } from "../watching/lines.js";
import type { SkippedLine } from "./format.js";

/** The kind of a line, and a call's problem, stand within so many bytes. */
const OPENING = 48;

/** The lines that one thread wrote. */
export interface ThreadLog {
  readonly source: LineSource;
  /** The number of calls in the logs before it. */
  readonly before: number;
}

export class ThreadLogs {
  readonly list: ThreadLog[] = [];
  /** All that the run has made, recorded or not. */
  calls = 0;
  /** Those that came after the record's limit. */
  skipped = 0;
  /** Those that are left out, as the other record has none of their kind. */
  rules = 0;

  /** @param sources - The logs of a run, each of one thread, or a record. */
  constructor(
    sources: readonly LineSource[],
    readonly hasRules: boolean,
  ) {
    for (const source of sources) this.scan(source);
  }

  private scan(source: LineSource): void {
    let position = 0;
    for (const line of linesOf(source)) {
      const opening = line.toString("latin1", 0, OPENING);
      const isLog = position === 0 && !opening.includes('{"format"');
      position += line.length + 1;
      if (isLog || opening.startsWith('{"thread"')) {
        this.list.push({ source: { ...source, from: isLog ? 0 : position }, before: this.calls });
      }
      if (opening.startsWith('{"call"')) {
        this[this.hasRules || !opening.includes(RULE_PREFIX) ? "calls" : "rules"]++;
      }
      if (!opening.startsWith('{"skipped"')) continue;
      const { skipped } = JSON.parse(line.toString()) as SkippedLine;
      this.calls += skipped;
      this.skipped += skipped;
    }
  }
}
