// Checks each entry point against its report in docs/api. `npm run api -- --update` rewrites them.
import { mkdirSync, readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
mkdirSync("docs/api", { recursive: true });

for (const { types } of Object.values(exports).filter((entry) => entry.types)) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve("package.json"),
    configObject: {
      projectFolder: process.cwd(),
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          files: [types],
          compilerOptions: { strict: true, module: "nodenext", target: "es2022", types: [] },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: basename(dirname(types)),
        reportFolder: "docs/api",
        reportTempFolder: "node_modules/.cache/api",
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: "warning" } },
        // Links are typedoc's to check, and some of them cross entry points.
        extractorMessageReporting: {
          default: { logLevel: "warning" },
          "ae-unresolved-link": { logLevel: "none" },
        },
        tsdocMessageReporting: {
          default: { logLevel: "warning" },
          "tsdoc-link-tag-destination-syntax": { logLevel: "none" },
        },
      },
    },
  });
  const { succeeded } = Extractor.invoke(config, { localBuild: process.argv.includes("--update") });
  if (!succeeded) process.exitCode = 1;
}
