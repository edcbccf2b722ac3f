// The calls that an integrand makes on a worker, while a tool watches the caller's thread.

import { isRule } from "../shared/exits/problem.js";
import { IREVCM } from "../shared/problems/reverse.js";
import { type InnerCalls, watch, type Watcher } from "../shared/problems/watch.js";
import { WATCHING } from "./protocol.js";

function counted(action: () => void): InnerCalls {
  const calls = { count: 0, evaluations: 0, routine: "" };
  const counter: Watcher = {
    begin: () => undefined,
    end({ problem }, { routine, evaluations }) {
      if (isRule(problem)) return;
      calls.count++;
      calls.routine = routine;
      calls.evaluations += evaluations;
    },
    reverseStep(routine, { irevcm }, takeStep) {
      if (irevcm.value === IREVCM.BEGIN) calls.count++;
      calls.routine = routine;
      return takeStep();
    },
    noteFailure: () => undefined,
  };
  const own = watch.watcher;
  watch.watcher = counter;
  action();
  watch.watcher = own;
  return calls;
}

/**
 * Returns what the caller's watcher must be told. A command has put a watcher on every thread, but the function `audit` has not.
 *
 * @param action - It must not throw.
 */
export function watched(watching: number, action: () => void): InnerCalls | undefined {
  if (watching === WATCHING.no) {
    action();
    return undefined;
  }
  const { watcher } = watch;
  return watching === WATCHING.yes && watcher?.standIn ? watcher.standIn(action) : counted(action);
}
