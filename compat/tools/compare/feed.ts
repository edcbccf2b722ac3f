// The calls of one program, from whichever of its threads is least far ahead of the other program.

import type { ThreadLogs } from "./thread-logs.js";
import { callsOf, type EndedCall } from "./reader.js";

/** Each has a file and a buffer. Further threads are opened as these end. */
const MOST_OPEN = 128;

interface OpenLog {
  readonly calls: Iterator<EndedCall, undefined>;
  /** Its calls that have no partner yet. */
  waiting: number;
}

export class Feed {
  private readonly open: OpenLog[] = [];
  private opened = 0;
  /** The last call from each line, and the last of all. */
  private readonly latest = new Map<string, EndedCall>();
  private last: EndedCall | undefined;
  hasEnded = false;

  constructor(readonly threadLogs: ThreadLogs) {}

  next(): { ended: EndedCall; log: OpenLog; earlier: EndedCall[] } | undefined {
    const { open, latest } = this;
    const { list, hasRules } = this.threadLogs;
    for (;;) {
      while (open.length < MOST_OPEN && this.opened < list.length) {
        open.push({ calls: callsOf(list[this.opened++], hasRules), waiting: 0 });
      }
      if ((this.hasEnded = open.length === 0)) return undefined;
      const log = open.reduce((one, other) => (other.waiting < one.waiting ? other : one));
      const ended = log.calls.next().value;
      if (ended) {
        const earlier = this.last ? [latest.get(ended.call.site) ?? this.last, this.last] : [];
        latest.set(ended.call.site, (this.last = ended));
        return { ended, log, earlier };
      }
      open.splice(open.indexOf(log), 1);
    }
  }
}
