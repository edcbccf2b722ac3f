import { Misuse } from "../common/refusal.js";
import { reportProbe, writeProbe } from "../probe/probe.js";

interface ProbeOptions {
  readonly json: boolean;
  readonly without: string | undefined;
  readonly operands: readonly string[];
}

/** Returns the exit status. */
export function probeCommand({ json, without, operands }: ProbeOptions): number {
  if (operands.length > 1) throw new Misuse("probe reads one file.");
  if (operands.length === 0) {
    if (json) throw new Misuse("--json needs the output of the probe's program.");
    return writeProbe(without?.toLowerCase().split(",") ?? []);
  }
  if (without !== undefined) {
    throw new Misuse("--without is for writing the program, and takes no file.");
  }
  return reportProbe(operands[0], json);
}
