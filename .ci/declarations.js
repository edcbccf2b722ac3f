// Rolls each entry point's declarations into one file of dist/, and writes its API report.
import { mkdirSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));

export const ENTRY_POINTS = Object.values(exports).flatMap(({ types }) =>
  types ? basename(types, ".d.ts") : [],
);

/** Where the reports of this build go. `npm run api` compares them with those in docs/api. */
export const REPORTS = "build/api";

const declarationsOf = (name) => `build/compat/${name}/index.d.ts`;

function configFor(name) {
  const warn = { default: { logLevel: "error" } };
  return ExtractorConfig.prepare({
    packageJsonFullPath: resolve("package.json"),
    configObject: {
      projectFolder: process.cwd(),
      mainEntryPointFilePath: declarationsOf(name),
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          files: ENTRY_POINTS.map(declarationsOf),
          compilerOptions: { strict: true, module: "nodenext", target: "es2022", types: [] },
        },
      },
      dtsRollup: { enabled: true, untrimmedFilePath: `dist/${name}.d.ts` },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: REPORTS,
        reportTempFolder: "node_modules/.cache/api",
      },
      messages: {
        compilerMessageReporting: warn,
        // Links are typedoc's to check, and some of them cross entry points.
        extractorMessageReporting: { ...warn, "ae-unresolved-link": { logLevel: "none" } },
        tsdocMessageReporting: {
          ...warn,
          "tsdoc-link-tag-destination-syntax": { logLevel: "none" },
        },
      },
    },
  });
}

export function rollUpDeclarations() {
  mkdirSync(REPORTS, { recursive: true });
  const configs = ENTRY_POINTS.map(configFor);
  const compilerState = CompilerState.create(configs[0]);
  const messageCallback = (message) => (message.handled = message.logLevel !== "error");
  for (const config of configs) {
    const { succeeded } = Extractor.invoke(config, {
      localBuild: true,
      compilerState,
      messageCallback,
    });
    if (!succeeded) {
      throw new Error(`The declarations of ${config.mainEntryPointFilePath} are at fault.`);
    }
  }
}
