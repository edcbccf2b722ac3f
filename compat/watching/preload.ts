// Node loads this first in every process and thread of a program that a command watches. It is one
// CommonJS file with its own copy of what it needs, so that no loader of the program's has a say in it.

import { LoggedLedger } from "../audit/logged-ledger.js";
import { startAudit } from "../audit/observer.js";
import { SHARED_WATCH, watch } from "../problems/watch.js";
import { Log } from "./log.js";
import { SETTINGS_VARIABLE, type WatchSettings } from "./settings.js";

function start({ folder }: WatchSettings): void {
  const keeper = new LoggedLedger(new Log(folder));
  startAudit(keeper);
  Object.defineProperty(globalThis, Symbol.for(SHARED_WATCH), { value: watch });
  // This is the first listener, so none can end the process before it.
  process.on("exit", () => {
    keeper.close();
  });
}

const settings = process.env[SETTINGS_VARIABLE];
if (settings && !(Symbol.for(SHARED_WATCH) in globalThis))
  start(JSON.parse(settings) as WatchSettings);
