// A typedoc plugin for what the site has beyond the doc comments: a heading, a flat sidebar, and examples that run.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import {
  type Application,
  Comment,
  CommentTag,
  Converter,
  type DefaultThemeRenderContext,
  type DefaultTheme,
  JSX,
  type NavigationElement,
  PageEvent,
  type ProjectReflection,
  ReflectionKind,
  RendererEvent,
  type Router,
  makeRecursiveVisitor,
} from "typedoc";
import { anchored, laterHeadings } from "./anchors.js";
import { learnMessages } from "./exit-messages.js";
import { licencesOf } from "./licences.js";
import { textsUnder } from "./parts.js";
import { findDeclarations, isRoutine, type Routine } from "./routines.js";
import type { SearchEntry } from "./playground/entries.js";
import { type PageAnchors, searchEntries } from "./search-index.js";

/** In a hover the purpose comes first without a heading. Lists of routines still show its first paragraph. */
function headPurposes(project: ProjectReflection): void {
  for (const { comment } of project.getReflectionsByKind(ReflectionKind.CallSignature)) {
    if (!comment?.getTag("@agreement")) continue;
    comment.blockTags.push(new CommentTag("@summary", [...comment.getShortSummary(true)]));
    comment.summary.unshift({ kind: "text", text: "#### Purpose\n\n" });
  }
}

/** Drops the buffer's type from `Float64Array<ArrayBufferLike>`, and says what the type parameters are for. */
function simplifyTypes(project: ProjectReflection): void {
  const visitor = makeRecursiveVisitor({
    reference(type) {
      if (/^(Float64|Int32)Array$/.test(type.name)) type.typeArguments = undefined;
    },
  });
  for (const reflection of Object.values(project.reflections)) {
    if (reflection.isTypeParameter()) {
      reflection.comment ??= new Comment([
        {
          kind: "text",
          text: "The type of your own data. TypeScript infers it, so you need not write it.",
        },
      ]);
    }
    if (reflection.isDeclaration() || reflection.isSignature() || reflection.isParameter()) {
      reflection.type?.visit(visitor);
    }
  }
}

function listSections(
  { page: { model, pageHeadings } }: DefaultThemeRenderContext,
  routines: ReadonlyMap<string, Routine>,
): JSX.Element {
  const routine = routines.get(model.name);
  if (routine && model.isDeclaration()) {
    const comment = model.signatures?.at(-1)?.comment;
    pageHeadings.push(...laterHeadings(routine, (tag) => comment?.getTag(tag) !== undefined));
  }
  return JSX.createElement(JSX.Fragment, null);
}

/** A bare name says nothing, so each routine gets a few words. */
function labelRoutines(
  elements: NavigationElement[],
  routines: ReadonlyMap<string, Routine>,
): void {
  for (const element of elements) {
    const label = textsUnder(routines.get(element.text)?.parts ?? [], "In the sidebar").at(-1);
    if (label) element.text += `: ${label}`;
    labelRoutines(element.children ?? [], routines);
  }
}

/** The worker is a string in a plain script, as a page that is opened from a file may load nothing else. */
function writeScripts(outputDirectory: string, entries: readonly SearchEntry[]): void {
  const sources: string[] = [];
  function bundled(name: string): string {
    const { outputFiles, metafile } = buildSync({
      entryPoints: [`build/docs/compose/playground/${name}.js`],
      bundle: true,
      minify: true,
      write: false,
      metafile: true,
      format: "iife",
    });
    sources.push(...Object.keys(metafile.inputs));
    return outputFiles[0].text;
  }
  writeFileSync(
    join(outputDirectory, "assets/finder.js"),
    `window.searchEntries = ${JSON.stringify(entries)};\n${bundled("search")}`,
  );
  for (const name of ["page", "editor"]) {
    writeFileSync(join(outputDirectory, `assets/${name}.js`), bundled(name));
  }
  writeFileSync(
    join(outputDirectory, "assets/runner.js"),
    `window.runnerSource = ${JSON.stringify(bundled("worker"))};\n`,
  );
  writeFileSync(join(outputDirectory, "assets/THIRD-PARTY-LICENSES.txt"), licencesOf(sources));
}

export function shapeSite({ converter, renderer }: Application): void {
  converter.on(Converter.EVENT_END, ({ project }) => {
    headPurposes(project);
    simplifyTypes(project);
    (project.comment ??= new Comment()).modifierTags.add("@hideGroups");
  });
  renderer.hooks.on("head.end", (context) =>
    JSX.createElement("script", { defer: true, src: context.relativeURL("assets/page.js") }),
  );
  const routines = new Map(
    findDeclarations("compat", ".ts")
      .filter(isRoutine)
      .map((found) => [found.routine, found]),
  );
  renderer.hooks.on("pageSidebar.begin", (context) => listSections(context, routines));
  const anchors = new Map<string, PageAnchors>();
  renderer.on(RendererEvent.BEGIN, ({ project }) => {
    labelRoutines((renderer.theme as DefaultTheme).getNavigation(project), routines);
  });
  renderer.on(PageEvent.END, (page) => {
    const routine = routines.get(page.model.name);
    const marked = routine && anchored(page.contents as string, routine);
    if (marked) page.contents = marked.html;
    anchors.set(page.url, {
      headings: page.pageHeadings,
      argumentAnchors: marked?.argumentAnchors,
    });
  });
  renderer.postRenderAsyncJobs.push(async (event) => {
    const linesOf = await learnMessages();
    writeScripts(
      event.outputDirectory,
      searchEntries(event, renderer.router as Router, routines, anchors, linesOf),
    );
  });
}
