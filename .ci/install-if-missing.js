// Lets `npm start`, `npm test` and `npm pack` work on a fresh clone.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));

if (Object.keys(devDependencies).some((name) => !existsSync(`node_modules/${name}`))) {
  // Scripts are off because `prepare` would come back here. Output goes to stderr so that
  // `npm pack --json` stays parseable.
  execSync("npm ci --ignore-scripts --include=dev --no-dry-run --no-audit --no-fund", {
    stdio: ["ignore", process.stderr, process.stderr],
  });
}
