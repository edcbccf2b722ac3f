// A run's claim to some of the user's files. It is a folder outside any project, which keeps other runs
// away from those files, holds their copies, and outlives a run that is killed.

import { type ChildProcess, spawn } from "node:child_process";
import {
  accessSync,
  constants,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { homedir, hostname, tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { attempt } from "../common/attempt.js";
import { note, Refusal } from "../common/refusal.js";

/** A later release must still read the claim of a run that was killed. */
const FORMAT = "quadrature-d01 claim 1";
const DESCRIPTION = "claim.json";
/** The time of this file is the last at which the run is known to have lived. */
const HEARTBEAT = "alive";
const HEARTBEAT_MS = 250;
/** A process of another machine cannot be looked up. It is taken for dead after so long a silence. */
const SILENCE_MS = 60_000;
/** A run waits up to this long before it tries again. The time is random, so that two do not keep meeting. */
const RETRY_MS = 200;

interface Description {
  readonly format: typeof FORMAT;
  readonly machine: string;
  readonly pid: number;
  readonly started: string | undefined;
  readonly workingFolder: string;
  /** Absolute, and without links among their folders. */
  readonly paths: readonly string[];
}

export interface Claim extends Description {
  readonly folder: string;
}

/** Where the claims lie. The second place is for a user whose home cannot be written. */
function places(): string[] {
  const state = process.env.XDG_STATE_HOME || attempt(() => join(homedir(), ".local", "state"));
  const spare = join(tmpdir(), `quadrature-d01-state-${process.getuid?.() ?? ""}`);
  return [...(state ? [join(state, "quadrature-d01")] : []), spare].map((top) => join(top, "runs"));
}

/** What another user has put there must not steer us. */
const isOwn = (place: string): boolean =>
  attempt(() => {
    accessSync(place, constants.W_OK);
    return lstatSync(dirname(place)).uid === (process.getuid?.() ?? 0);
  }) ?? false;

/** Each container counts as a machine, as it numbers its processes for itself. */
const thisMachine = (): string =>
  `${hostname()} ${attempt(() => readlinkSync("/proc/self/ns/pid")) ?? ""}`;

/** On Linux, its state and its time of starting, which tells it from a later process of that number. */
function statusOf(pid: number): { state: string; started: string } | undefined {
  const fields = attempt(() => readFileSync(`/proc/${pid}/stat`, "utf8").replace(/.*\) /s, ""));
  return fields === undefined ? undefined : { state: fields[0], started: fields.split(" ")[19] };
}

export const lastAlive = ({ folder }: Claim): number =>
  statSync(join(folder, HEARTBEAT), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isLive(claim: Claim): boolean {
  if (claim.machine !== thisMachine()) return Date.now() - lastAlive(claim) < SILENCE_MS;
  if (claim.started === undefined) return attempt(() => process.kill(claim.pid, 0)) ?? false;
  const status = statusOf(claim.pid);
  return status?.started === claim.started && status.state !== "Z";
}

/** One that is only half written is not yet in force, and has no copies. */
function allClaims(): Claim[] {
  return places()
    .filter(isOwn)
    .flatMap((place) => readdirSync(place).map((name) => join(place, name)))
    .flatMap((folder) => {
      const read = attempt(
        () => JSON.parse(readFileSync(join(folder, DESCRIPTION), "utf8")) as Partial<Description>,
      );
      return read?.format === FORMAT ? { ...(read as Description), folder } : [];
    });
}

function beat(folder: string): void {
  writeFileSync(join(folder, HEARTBEAT), "\n");
}

function newClaim(paths: readonly string[]): Claim {
  const place = places().find((folder) => {
    attempt(() => mkdirSync(folder, { recursive: true, mode: 0o700 }));
    return isOwn(folder);
  });
  const description: Description = {
    format: FORMAT,
    machine: thisMachine(),
    pid: process.pid,
    started: statusOf(process.pid)?.started,
    workingFolder: process.cwd(),
    paths,
  };
  const claim = attempt(() => {
    if (place === undefined) return undefined;
    const folder = mkdtempSync(join(place, "/"));
    beat(folder);
    writeFileSync(join(folder, DESCRIPTION), JSON.stringify(description), { flush: true });
    return { ...description, folder };
  });
  if (claim) return claim;
  throw new Refusal(
    `--file needs a place for copies, but cannot write in ${places().join(" or ")}. Set XDG_STATE_HOME to a folder with room.`,
  );
}

export function release({ folder }: Claim): void {
  rmSync(folder, { recursive: true, force: true });
}

/** Where a claim's files stay for good, if they are not put back. */
export const archiveOf = ({ folder }: Claim): string =>
  join(dirname(dirname(folder)), "kept", basename(folder));

const overlaps = (claim: Claim, paths: readonly string[]): boolean =>
  claim.paths.some((path) => paths.includes(path));

/** The claims that killed runs have left, to these files or from this working folder. */
export const abandonedClaims = (paths: readonly string[]): Claim[] =>
  allClaims().filter(
    (claim) => (overlaps(claim, paths) || claim.workingFolder === process.cwd()) && !isLive(claim),
  );

/** Waits until no other run has any of the files. Each run claims first and looks afterwards, so two cannot both win. */
export async function claimFiles(paths: readonly string[]): Promise<Claim> {
  for (let isFirst = true; ; isFirst = false) {
    const claim = newClaim(paths);
    const other = allClaims().find(
      (each) => each.folder !== claim.folder && overlaps(each, paths) && isLive(each),
    );
    if (!other) return claim;
    release(claim);
    const path = paths.find((each) => other.paths.includes(each)) ?? "";
    if (isFirst) note(`waiting for process ${other.pid}, which is using ${path}.`);
    await pause(Math.random() * RETRY_MS);
  }
}

/** It reads the number of the running program, or an empty line, until the command dies. */
const WATCHDOG = `while read -r line; do pid=$line; done; [ -z "$pid" ] || kill -KILL "$pid"; echo > "$0"`;

/**
 * Keeps the claim's time current, so that the next run can tell the program's writing from the user's. If the
 * command is killed, a shell outside its process group ends the program, and notes that very moment.
 */
export class Heartbeat {
  private readonly timer: NodeJS.Timeout;
  private readonly watchdog: ChildProcess;

  constructor({ folder }: Claim) {
    this.timer = setInterval(attempt, HEARTBEAT_MS, () => {
      beat(folder);
    });
    this.watchdog = spawn("sh", ["-c", WATCHDOG, join(folder, HEARTBEAT)], {
      detached: true,
      stdio: ["pipe", "ignore", "ignore"],
    }).on("error", () => undefined);
    this.watchdog.stdin?.on("error", () => undefined);
  }

  watch(program: ChildProcess): void {
    this.watchdog.stdin?.write(`${program.pid ?? ""}\n`);
    program.on("exit", () => this.watchdog.stdin?.write("\n"));
  }

  stop(): void {
    clearInterval(this.timer);
    this.watchdog.kill();
  }
}
