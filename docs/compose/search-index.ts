// What the site's search looks through: every export with its arguments and exits, and every section of the manual.
import {
  Comment,
  type CommentDisplayPart,
  type PageHeading,
  type Reflection,
  ReflectionKind,
  type RendererEvent,
  type Router,
} from "typedoc";
import { interfaceOf } from "../../compat/shared/families/names.js";
import { exitAnchor } from "./anchors.js";
import type { LinesOf } from "./exit-messages.js";
import { exitTable, rowsOf } from "./exits.js";
import { textsUnder } from "./parts.js";
import type { SearchEntry, SearchExit } from "./playground/entries.js";
import { literalPhraseOf, phraseOf } from "./playground/phrases.js";
import type { Routine } from "./routines.js";

/** A problem is more often solved by a routine than by anything else, and Fortran's name is the usual one. */
const WEIGHTS = { fortran: 6, c: 4, toolbox: 4, section: 2, other: 1 };

const BLANK = { otherNames: "", knownAs: "", parameters: "", exits: "" };

const markdownOf = (parts: readonly CommentDisplayPart[] = []): string =>
  parts.map(({ text }) => text).join("");
const plain = (markdown: string): string => markdown.replace(/[`*]/g, "");

/** What a page was given as it was written. */
export interface PageAnchors {
  readonly headings: readonly PageHeading[];
  readonly argumentAnchors?: SearchEntry["argumentAnchors"];
}

function exitRowsOf(routine: string, linesOf: LinesOf): SearchExit[] {
  return rowsOf(routine).map(({ reason, shown, meaning }) => {
    const lines = linesOf(routine, reason);
    const constraints = lines.filter((line) => line.startsWith("Constraint:"));
    return {
      anchor: exitAnchor(reason),
      code: plain(String(shown)),
      // A star is a product here.
      meaning: meaning.replaceAll("`", ""),
      phrases: [...new Set(lines.map(phraseOf))],
      constraints: [...new Set(constraints.map(literalPhraseOf))],
    };
  });
}

function entryOf(
  page: Reflection,
  url: string,
  aliases: readonly Reflection[],
  routine: Routine | undefined,
): SearchEntry {
  const comment =
    (page.isDeclaration() ? page.signatures?.at(-1)?.comment : undefined) ??
    page.comment ??
    new Comment();
  return {
    ...BLANK,
    url,
    name: page.name,
    isExport: true,
    otherNames: aliases.map(({ name }) => name).join(" "),
    purpose: plain(markdownOf(comment.getShortSummary(true))),
    text: plain(markdownOf(comment.summary)),
    weight: WEIGHTS[routine ? interfaceOf(routine.routine) : "other"],
    ...(routine && {
      knownAs: plain(textsUnder(routine.parts, "Known as").join(" ")),
      parameters: routine.parameters.join(" "),
      exits: plain(exitTable(routine.routine)),
    }),
  };
}

/** @param headings - Those that the page was given, with their anchors. */
function sectionsOf(
  title: string,
  markdown: string,
  url: string,
  headings: readonly PageHeading[],
): SearchEntry[] {
  const [opening, ...rest] = markdown
    .replace(/^```[^]*?^```/gm, (code) => code.replaceAll("#", ""))
    .split(/^#{2,3} (.*)/m);
  const common = { ...BLANK, isExport: false, weight: WEIGHTS.section };
  const sections: SearchEntry[] = [
    { ...common, url, name: title, purpose: "A page of the manual.", text: plain(opening) },
  ];
  for (let i = 0; i < rest.length; i += 2) {
    const name = plain(rest[i]);
    const link = headings.find(({ text }) => plain(text) === name)?.link;
    if (link) {
      sections.push({
        ...common,
        url: url + link,
        name,
        purpose: `A section of ${title}.`,
        explainsIfail: title === "Porting" && /\bifail\b/.test(name),
        text: plain(rest[i + 1]),
      });
    } else sections[sections.length - 1].text += plain(rest[i] + rest[i + 1]);
  }
  return sections;
}

export function searchEntries(
  { project, pages }: RendererEvent,
  router: Router,
  routines: ReadonlyMap<string, Routine>,
  anchors: ReadonlyMap<string, PageAnchors>,
  linesOf: LinesOf,
): SearchEntry[] {
  const references = project.getReflectionsByKind(ReflectionKind.Reference);
  const models = new Set(pages.map(({ model }) => model as Reflection));
  return [...models].flatMap((page) => {
    const url = page.isProject() ? "index.html" : router.getFullUrl(page);
    if (page.isProject() || page.isDocument()) {
      const markdown = markdownOf(page.isDocument() ? page.content : project.readme);
      return sectionsOf(
        page.isProject() ? "the home page" : page.name,
        markdown,
        url,
        anchors.get(url)?.headings ?? [],
      );
    }
    const aliases = references.filter(
      (other) => other.isReference() && other.getTargetReflectionDeep() === page,
    );
    const routine = routines.get(page.name);
    return {
      ...entryOf(page, url, aliases, routine),
      argumentAnchors: anchors.get(url)?.argumentAnchors,
      exitRows: routine && exitRowsOf(routine.routine, linesOf),
    };
  });
}
