// A typedoc plugin for what the site has beyond the doc comments: a heading, a flat sidebar, and examples that run.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { Comment, CommentTag, Converter, ReflectionKind, RendererEvent } from "typedoc";

/** In a hover the purpose comes first without a heading. Lists of routines still show its first paragraph. */
function headPurposes(project) {
  for (const { comment } of project.getReflectionsByKind(ReflectionKind.CallSignature)) {
    if (!comment?.getTag("@agreement")) continue;
    comment.blockTags.push(new CommentTag("@summary", comment.getShortSummary(true)));
    comment.summary.unshift({ kind: "text", text: "#### Purpose\n\n" });
  }
}

/** typedoc lists only the headings within a summary. */
function listSections({ page }) {
  const comment = page.model.signatures?.at(-1).comment;
  for (const text of ["Exits", "Accuracy", "Agreement", "Example"]) {
    const name = text.toLowerCase();
    if (comment?.getTag("@agreement") && comment.getTag(`@${name}`)) {
      page.pageHeadings.push({ link: `#${name}`, text, level: 4 });
    }
  }
}

/** The worker is a string in a plain script, as a page that is opened from a file may load nothing else. */
function writeRunner({ outputDirectory }) {
  const [{ text }] = buildSync({
    entryPoints: ["docs/compose/playground/worker.js"],
    bundle: true,
    minify: true,
    write: false,
    format: "iife",
  }).outputFiles;
  writeFileSync(
    join(outputDirectory, "assets/runner.js"),
    `window.runnerSource = ${JSON.stringify(text)};\n`,
  );
}

export function shapeSite({ converter, renderer }) {
  converter.on(Converter.EVENT_END, ({ project }) => {
    headPurposes(project);
    (project.comment ??= new Comment()).modifierTags.add("@hideGroups");
  });
  renderer.hooks.on("pageSidebar.begin", listSections);
  renderer.on(RendererEvent.END, writeRunner);
}
