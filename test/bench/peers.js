import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Compiles peers.c. Returns a function from a case to its nanoseconds and evaluations. */
export function compilePeers() {
  const folder = mkdtempSync(join(tmpdir(), "d01-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  const program = join(folder, "peers");
  try {
    const source = fileURLToPath(new URL("peers.c", import.meta.url));
    execFileSync("cc", ["-O2", source, "-o", program, "-lgsl", "-lgslcblas", "-lcubature", "-lm"], {
      stdio: "ignore",
    });
  } catch {
    console.log("No native peer. On Debian: apt-get install gcc libgsl-dev libcubature-dev\n");
    return () => [NaN, NaN];
  }
  return (...words) =>
    execFileSync(program, words.map(String), { encoding: "utf8" }).split(" ").map(Number);
}
