// Rolls each entry point's declarations into one file of dist/, and writes its API report.
import { mkdirSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import {
  CompilerState,
  Extractor,
  ExtractorConfig,
  ExtractorLogLevel,
  type ExtractorMessage,
} from "@microsoft/api-extractor";

const { exports } = JSON.parse(readFileSync("package.json", "utf8")) as {
  exports: Record<string, { types?: string }>;
};

export const ENTRY_POINTS = Object.values(exports).flatMap(({ types }) =>
  types ? basename(types, ".d.ts") : [],
);

/** Where the reports of this build go. `npm run api` compares them with those in docs/api. */
export const REPORTS = "build/api";

/** An entry point's folder within compat. */
export const folderOf = (name: string): string =>
  ["audit", "verify"].includes(name) ? `tools/${name}` : name;

export const declarationsOf = (name: string): string => `build/compat/${folderOf(name)}/index.d.ts`;

/** api-extractor.json, for one entry point. */
function configFor(name: string): ExtractorConfig {
  const shared = ExtractorConfig.loadFile("api-extractor.json");
  return ExtractorConfig.prepare({
    packageJsonFullPath: resolve("package.json"),
    configObjectFullPath: undefined,
    configObject: {
      ...shared,
      projectFolder: process.cwd(),
      mainEntryPointFilePath: declarationsOf(name),
      compiler: {
        overrideTsconfig: {
          files: ENTRY_POINTS.map(declarationsOf),
          compilerOptions: { strict: true, module: "nodenext", target: "es2022", types: [] },
        },
      },
      dtsRollup: { ...shared.dtsRollup, enabled: true, untrimmedFilePath: `dist/${name}.d.ts` },
      apiReport: { ...shared.apiReport, enabled: true, reportFileName: name },
    },
  });
}

export function rollUpDeclarations(): void {
  mkdirSync(REPORTS, { recursive: true });
  const configs = ENTRY_POINTS.map(configFor);
  const compilerState = CompilerState.create(configs[0]);
  const messageCallback = (message: ExtractorMessage): void => {
    message.handled = message.logLevel !== ExtractorLogLevel.Error;
  };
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
