// Scans some texts in this process.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { portOf } from "../../../../build/compat/tools/scan/porting.js";
import { Project } from "../../../../build/compat/tools/scan/project.js";
import { warningsOf } from "../../../../build/compat/tools/scan/warnings.js";
import { project } from "../../../support/programs.js";

const ENDINGS = { fixed: "f", free: "f90", c: "c", cpp: "cpp", matlab: "m" };
const { cwd } = project();

/** @param text - That of one source, or several files by name. */
function scanned(kind, text, describe) {
  const isOne = typeof text === "string";
  const path = isOne ? join(cwd, `source.${ENDINGS[kind]}`) : project(text).cwd;
  if (isOne) writeFileSync(path, text);
  const sources = new Project([path], true);
  const callbacks = sources.callbacks();
  const calls = Array.from(sources.sites(), ([file, site]) =>
    describe(site, (name) => sources.definitionOf(name, site.language, file), callbacks),
  );
  if (sources.unread.length > 0) throw new Error(sources.unread[0].reason);
  return calls;
}

/** The module that `--callbacks` writes for some files, and the ports that import it. */
export function translated(files) {
  const sources = new Project([project(files).cwd], true);
  const callbacks = sources.callbacks("./callbacks.js");
  const sites = Array.from(sources.sites(), ([, site]) => site);
  const module = callbacks.moduleFor(sites);
  const all = sites.flatMap(
    (site) => portOf(site, [], () => undefined, callbacks)?.callbacks ?? [],
  );
  return { ...module, callbacks: new Map(all.map((callback) => [callback.name, callback])) };
}

export const found = (kind, text) =>
  scanned(kind, text, ({ line, name }) => `${line} ${name.routine}`);

export const ported = (kind, text) =>
  scanned(kind, text, (site, definitionOf, callbacks) => {
    const warnings = warningsOf(site);
    return { ...portOf(site, warnings.mistakes, definitionOf, callbacks), ...warnings };
  });
