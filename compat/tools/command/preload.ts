// Node loads this first in every process and thread of a program that a command watches. It is one
// CommonJS file with its own copy of what it needs, so that no loader of the program's has a say in it.

import { LoggedLedger } from "../audit/logged-ledger.js";
import { startAudit } from "../audit/observer.js";
import { Recorder } from "../compare/recorder.js";
import { HandedResults } from "../compare/handed-results.js";
import { SHARED_WATCH } from "../../shared/exits/shared-watch.js";
import { watch } from "../../shared/problems/watch.js";
import { EARLIER_WATCH, earlierWatch } from "../watching/earlier-watch.js";
import { noteUncaughtIn } from "../watching/exception.js";
import { Log } from "../watching/log.js";
import { SETTINGS_VARIABLE, type WatchSettings } from "../watching/settings.js";

function start(settings: WatchSettings): void {
  const { task, folder, handed } = settings;
  const log = new Log(folder);
  const results = handed && new HandedResults(handed.path, handed.tolerance);
  const keeper = task === "audit" ? new LoggedLedger(log) : new Recorder(log, settings, results);
  if (keeper instanceof Recorder) watch.watcher = keeper;
  else startAudit(keeper);
  if (task === "record") noteUncaughtIn(folder);
  Object.defineProperty(globalThis, Symbol.for(SHARED_WATCH), { value: watch });
  const earlier = watch.watcher && earlierWatch(watch, watch.watcher);
  Object.defineProperty(globalThis, Symbol.for(EARLIER_WATCH), { value: earlier });
  // This is the first listener, so none can end the process before it.
  process.on("exit", () => {
    keeper.close();
  });
}

const settings = process.env[SETTINGS_VARIABLE];
if (settings && !(Symbol.for(SHARED_WATCH) in globalThis)) {
  start(JSON.parse(settings) as WatchSettings);
}
