// `npm run build`: TypeScript into build/, and from there the package into dist/.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { bundleModules } from "./bundle.js";
import { composeDocs } from "./compose-docs.js";
import { rollUpDeclarations } from "./declarations.js";

for (const folder of ["build", "dist"]) rmSync(folder, { recursive: true, force: true });
execSync("npx tsc -p tsconfig.build.json", { stdio: "inherit" });
await bundleModules();
composeDocs();
rollUpDeclarations();
