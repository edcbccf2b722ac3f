// The audit's own evaluations print nothing, and a terminal shows that they are under way.
import { watch } from "../../shared/problems/watch.js";

const CONSOLE_METHODS = ["log", "info", "warn", "error", "debug"] as const;

const CLEAR_LINE = "\r\x1b[K";

/** Replaces methods of an object, and returns the action that puts them back. */
function silence(owner: object, names: readonly string[]): () => void {
  const saved = names.map((name) => Object.getOwnPropertyDescriptor(owner, name));
  for (const name of names) Reflect.set(owner, name, () => true);
  return () => {
    names.forEach((name, i) => {
      const own = saved[i];
      if (own) Reflect.defineProperty(owner, name, own);
      else Reflect.deleteProperty(owner, name);
    });
  };
}

export function quietly<Value>(progress: string, action: () => Value): Value {
  const { program } = watch;
  // Node changes the mode of a stream that it opens, which a compiled program must not see.
  const { stdout, stderr } =
    (!program && (globalThis as { process?: Partial<NodeJS.Process> }).process) || {};
  const terminal = stderr?.isTTY ? stderr : undefined;
  terminal?.write(CLEAR_LINE + progress.slice(0, (terminal.columns || 80) - 1));
  const streams = [stdout, stderr].flatMap((stream) => stream ?? []);
  const restorers = [
    silence(console, CONSOLE_METHODS),
    ...streams.map((stream) => silence(stream, ["write"])),
  ];
  watch.isMuted = true;
  try {
    program?.mute(true);
    return action();
  } finally {
    watch.isMuted = false;
    program?.mute(false);
    for (const restore of restorers) restore();
    terminal?.write(CLEAR_LINE);
  }
}
