// The audit's own evaluations print nothing, and a terminal shows that they are under way.
import { output } from "../exits/output.js";

const CONSOLE_METHODS = ["log", "info", "warn", "error", "debug"] as const;

const CLEAR_LINE = "\r\x1b[K";

export function quietly<Value>(progress: string, action: () => Value): Value {
  const stream = (globalThis as { process?: { stderr?: NodeJS.WriteStream } }).process?.stderr;
  const terminal = stream?.isTTY ? stream : undefined;
  const saved = Object.fromEntries(
    CONSOLE_METHODS.map((name) => [name, Reflect.get(console, name)]),
  );
  terminal?.write(CLEAR_LINE + progress.slice(0, (terminal.columns || 80) - 1));
  for (const name of CONSOLE_METHODS) console[name] = () => undefined;
  output.isMuted = true;
  try {
    return action();
  } finally {
    output.isMuted = false;
    Object.assign(console, saved);
    terminal?.write(CLEAR_LINE);
  }
}
