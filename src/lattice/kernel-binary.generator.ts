import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** The compiler runs as a program: importing it would bring its global types into ours. */
export function kernelBinary(): string {
  const output = "node_modules/.cache/kernel.wasm";
  const options = "--enable simd --optimizeLevel 3 --runtime stub --importMemory --noExportMemory";
  // Warning 112 is that JavaScript cannot read an exported vector, which it never tries.
  execSync(`npx asc src/lattice/assembly/kernel.ts -o ${output} ${options} --disableWarning 112`);
  const binary = readFileSync(output);
  return `/** assembly/kernel.ts, compiled to WebAssembly. */
export const KERNEL_BINARY: readonly number[] = [${binary.join(", ")}];`;
}
