// Checks each entry point against its report in docs/api. `npm run api -- --update` rewrites them.
import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { REPORTS } from "./declarations.js";

if (process.argv.includes("--update")) cpSync(REPORTS, "docs/api", { recursive: true });
const compare = ["--no-pager", "diff", "--no-index", "docs/api", REPORTS];
process.exitCode = spawnSync("git", compare, { stdio: "inherit" }).status ?? 1;
