// A signal to the command is meant for its program, and the command lives on to report.

import { type ChildProcess, spawn } from "node:child_process";
import { constants } from "node:os";

const FORWARDED = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** The exit status that a shell gives for a program which a signal has ended. */
export const statusAfter = (signal: NodeJS.Signals): number => 128 + constants.signals[signal];

/** A signal that no program is there to take ends the command through its exit listeners. Returns a function that undoes this. */
export function exitOnSignals(): () => void {
  const exit = (signal: NodeJS.Signals): void => {
    if (process.listenerCount(signal) === 1) process.exit(statusAfter(signal));
  };
  for (const signal of FORWARDED) process.on(signal, exit);
  return () => {
    for (const signal of FORWARDED) process.off(signal, exit);
  };
}

/** The time in which the sentinel process is seen to have died of the same signal. */
const NOTICE_MS = 100;

/**
 * Ctrl-C reaches the whole process group, and so the program too, which must not get it twice. Node
 * does not say who sent a signal. But an idle sentinel process in the group dies of just those that all have got.
 */
function startSentinel(): ChildProcess {
  return spawn("cat", { stdio: ["pipe", "ignore", "ignore"] }).on("error", () => undefined);
}

/** Returns the action that ends the forwarding, and tells whether any signal came. */
export function forwardSignals(child: ChildProcess): () => boolean {
  let sentinel = startSentinel();
  let [hasCome, hasEnded] = [false, false];
  const forward = (signal: NodeJS.Signals): void => {
    hasCome = true;
    const present = sentinel;
    setTimeout(() => {
      if (hasEnded) return;
      if (present.signalCode !== signal) child.kill(signal);
      else if (sentinel === present) sentinel = startSentinel();
    }, NOTICE_MS);
  };
  for (const signal of FORWARDED) process.on(signal, forward);
  return () => {
    hasEnded = true;
    sentinel.kill();
    for (const signal of FORWARDED) process.off(signal, forward);
    return hasCome;
  };
}
