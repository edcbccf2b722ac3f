import { type Auditor, type Claim, type Subject, watch } from "../problems/watch.js";
import { check, planFor } from "./check.js";
import { type Judgement, unchecked } from "./judgement.js";
import { Ledger } from "./ledger.js";
import { Meter } from "../../src/audit/meter.js";
import { quietly } from "./quiet.js";
import { callSite } from "./site.js";

/** Finding a call site costs more than a short integration. After so many calls with one integrand… */
const CALLS_ALL_PLACED = 10_000;

/** …only one in this many is placed, and stands for the rest. */
const PLACE_EVERY = 61;

interface Tally {
  calls: number;
  nextCheck: number;
}

function sourceOf(subject: Subject): string {
  const adapter =
    subject.kind === "adaptive"
      ? subject.call.integrand
      : "integrand" in subject
        ? subject.integrand
        : {};
  return "f" in adapter ? Function.prototype.toString.call(adapter.f) : "";
}

/** Checks a sample of the calls at each site, for all the audits that are running. */
class Observer implements Auditor {
  readonly ledgers = new Set<Ledger>();
  private readonly tallies = new Map<string, Tally>();
  private readonly callsByIntegrand = new Map<string, number>();
  /** Set during a check, whose own calls are not audited. */
  private meter: Meter | undefined;
  /** The judgement of a call that is about to report its failure. */
  private pending: { routine: string; judgement: Judgement } | undefined;

  observe(subject: Subject, claim: Claim): void {
    if (this.meter) {
      this.meter.addNested(claim.evaluations);
      return;
    }
    const { routine, trouble } = claim;
    const site = this.siteIfDue(subject, routine);
    const hasResult = Number.isFinite(claim.values[0]) && trouble?.reason !== "stopped";
    const judgement =
      site !== undefined && hasResult
        ? this.judge(subject, claim, site)
        : unchecked(claim.values[0]);
    const { verdict } = judgement;
    for (const ledger of this.ledgers) {
      ledger.calls++;
      if (verdict !== "unchecked") ledger.checked++;
      if (!trouble && (verdict === "wrong" || verdict === "doubtful")) {
        ledger.enter(verdict, routine, site ?? "", judgement);
      }
    }
    this.pending = trouble && { routine, judgement };
  }

  noteFailure(routine: string, code: string, explanation: readonly string[]): void {
    if (this.meter) return;
    const judgement = this.pending?.routine === routine ? this.pending.judgement : unchecked(NaN);
    const advice = [`The call ended with ${code}.`, ...explanation].join(" ");
    const site = callSite(routine);
    this.pending = undefined;
    for (const ledger of this.ledgers) {
      ledger.enter("warned", routine, site, { ...judgement, advice });
    }
  }

  /** The site of the call, if it is that site's turn for a check. */
  private siteIfDue(subject: Subject, routine: string): string | undefined {
    const integrand = routine + sourceOf(subject);
    const seen = (this.callsByIntegrand.get(integrand) ?? 0) + 1;
    this.callsByIntegrand.set(integrand, seen);
    if (seen > CALLS_ALL_PLACED && seen % PLACE_EVERY !== 0) return undefined;
    const site = callSite(routine);
    const tally = this.tallies.get(routine + site) ?? { calls: 0, nextCheck: 1 };
    this.tallies.set(routine + site, tally);
    tally.calls += seen > CALLS_ALL_PLACED ? PLACE_EVERY : 1;
    if (tally.calls < tally.nextCheck) return undefined;
    const [first, share] = planFor(subject).thinning;
    tally.nextCheck = tally.calls + (tally.calls < first ? 1 : Math.ceil(share * tally.calls));
    return site;
  }

  private judge(subject: Subject, claim: Claim, site: string): Judgement {
    const meter = (this.meter = new Meter(...planFor(subject).budget));
    const [{ calls }] = this.ledgers;
    try {
      return quietly(`audit: checking call ${calls + 1}, ${claim.routine} at ${site}`, () =>
        check(subject, claim, meter),
      );
    } catch {
      // The budget is spent, or the integrand has failed at a point that the routine never asked for.
      return unchecked(claim.values[0]);
    } finally {
      this.meter = undefined;
    }
  }
}

let observer: Observer | undefined;

export function startAudit(): Ledger {
  const ledger = new Ledger();
  watch.auditor = observer ??= new Observer();
  observer.ledgers.add(ledger);
  return ledger;
}

export function stopAudit(ledger: Ledger): void {
  observer?.ledgers.delete(ledger);
  if (observer?.ledgers.size === 0) watch.auditor = observer = undefined;
}
