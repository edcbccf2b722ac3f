// The ledger of one thread under the command, and how the command joins those of all threads.

import { linesOf, logsIn } from "../watching/lines.js";
import type { Log } from "../watching/log.js";
import { COUNTS, type Counts, type Coverage, type SiteReport, Ledger } from "./ledger.js";

/** So many changes are each saved at once. Later ones wait for a check, a pause or the end. */
const SAVED_AT_ONCE = 2000;

interface Entry extends Counts {
  /** The call that is being checked. */
  readonly checking: Coverage | undefined;
  /** Those that have changed, by site. */
  readonly siteReports: readonly (readonly [string, SiteReport])[];
  readonly coverage: readonly Coverage[];
}

export class LoggedLedger extends Ledger {
  private readonly saved = new Map<string, SiteReport>();
  private readonly savedCoverage = new WeakSet<Coverage>();
  private savedAtOnce = SAVED_AT_ONCE;
  private isWaiting = false;
  /** A test runner may put a fake in its place later. */
  private readonly defer = setTimeout;

  constructor(private readonly log: Log) {
    super();
  }

  save(checking?: Coverage): void {
    const { calls, checked, unsampled, extraEvaluations, saved } = this;
    const siteReports = [...this.bySite].filter(
      ([site, siteReport]) => saved.get(site) !== siteReport,
    );
    for (const [site, siteReport] of siteReports) saved.set(site, siteReport);
    const coverage = [...this.coverage.values()].filter((site) => !this.savedCoverage.has(site));
    for (const site of coverage) this.savedCoverage.add(site);
    const entry: Entry = {
      calls,
      checked,
      unsampled,
      extraEvaluations,
      checking,
      siteReports,
      coverage,
    };
    this.log.write(`${JSON.stringify(entry)}\n`);
  }

  saveSoon(): void {
    if (this.savedAtOnce-- > 0) this.save();
    else if (!this.isWaiting) {
      this.isWaiting = true;
      this.defer(() => {
        this.isWaiting = false;
        this.save();
      }).unref();
    }
  }

  /** The program's own exit listeners may still integrate. */
  close(): void {
    if (this.isWaiting) this.save();
    this.savedAtOnce = Infinity;
  }
}

/** @returns Also the calls that were being checked when their threads ended. */
export function joinLedgers(folder: string): { ledger: Ledger; interrupted: string[] } {
  const ledger = new Ledger();
  const interrupted: string[] = [];
  for (const path of logsIn(folder)) {
    const siteReports = new Map<string, SiteReport>();
    let last: Entry | undefined;
    for (const line of linesOf({ path })) {
      last = JSON.parse(line.toString(), (_, value: unknown) => value ?? NaN) as Entry;
      for (const [site, siteReport] of last.siteReports) siteReports.set(site, siteReport);
      for (const site of last.coverage) ledger.cover(site);
    }
    for (const name of COUNTS) {
      ledger[name] += last?.[name] ?? 0;
    }
    for (const siteReport of siteReports.values()) {
      ledger.enter(siteReport.finding, () => siteReport);
    }
    if (last?.checking) {
      // A call is otherwise counted only after its check.
      ledger.calls++;
      ledger.cover(last.checking);
      interrupted.push(`${last.checking.routine} at ${last.checking.site}`);
    }
  }
  return { ledger, interrupted };
}
