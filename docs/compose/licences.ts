// The licences of other people's packages, for the bundles of dist/ and of the site that hold their code.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(?:licen[cs]e|notice)/i;

/** The licence and notice files of the packages that some files belong to. Each text stands once, under their names. */
export function licencesOf(files: Iterable<string>): string {
  const folders = [...files].flatMap(
    (file) => PACKAGE_FOLDER.exec(file.replaceAll("\\", "/")) ?? [],
  );
  const sections = new Map<string, string[]>();
  for (const folder of new Set(folders.sort())) {
    const read = (file: string): string => readFileSync(join(folder, file), "utf8");
    const { name, version } = JSON.parse(read("package.json")) as Record<string, string>;
    const text = readdirSync(folder)
      .filter((file) => LICENCE_FILE.test(file))
      .map(read)
      .join("\n");
    if (text === "") throw new Error(`${name} is bundled, but has no licence file.`);
    sections.set(text, [...(sections.get(text) ?? []), `${name} ${version}`]);
  }
  return [...sections].map(([text, names]) => `${names.join("\n")}\n\n${text}`).join("\n\n---\n\n");
}
