// Packs the package and installs it in an empty folder, once, before any test runs.
import { execSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export default function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), "d01-consumer-"));
  const [{ filename }] = JSON.parse(
    execSync(`npm pack --json --ignore-scripts --pack-destination "${folder}"`),
  );
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  execSync(`npm install --offline --ignore-scripts --no-audit --no-fund ./${filename}`, {
    cwd: folder,
  });
  project.provide("consumer", folder);
  return () => rmSync(folder, { recursive: true });
}
