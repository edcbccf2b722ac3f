import asc from "assemblyscript/asc";
import { readFileSync } from "node:fs";
import { bestMultiplier } from "../../src/lattice/search.js";

const PRESET_SIZES = [2129, 5003, 10007, 20011, 40009, 80021];
const MAX_DIMENSIONS = 20;

export function presetTable(): string {
  const presets = PRESET_SIZES.map((size) => {
    const multipliers = Array.from({ length: MAX_DIMENSIONS }, (_, i) =>
      bestMultiplier(size, i + 1),
    );
    return `{ size: ${size}, multipliers: [${multipliers.join(", ")}] }`;
  });
  return `/** For each prime size, the best Korobov multiplier in 1 to ${MAX_DIMENSIONS} dimensions. */
export const PRESETS: readonly { size: number; multipliers: readonly number[] }[] = [${presets.join(", ")}];`;
}

export async function kernelBinary(): Promise<string> {
  const source = readFileSync("src/lattice/assembly/kernel.ts", "utf8");
  const { error, stderr, binary } = await asc.compileString(source, {
    enable: ["simd"],
    optimizeLevel: 3,
    runtime: "stub",
    importMemory: true,
    noExportMemory: true,
  });
  if (error || !binary) throw new Error(`The kernel did not compile: ${stderr.toString()}`);
  return `/** assembly/kernel.ts, compiled to WebAssembly. */
export const KERNEL_BINARY: readonly number[] = [${binary.join(", ")}];`;
}
