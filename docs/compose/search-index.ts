// What the site's search looks through: every export and every page of the manual.
import {
  Comment,
  type CommentDisplayPart,
  type Reflection,
  ReflectionKind,
  type RendererEvent,
  type Router,
} from "typedoc";
import type { SearchEntry } from "./playground/search.js";

const plain = (parts: readonly CommentDisplayPart[] = []): string =>
  parts
    .map(({ text }) => text)
    .join("")
    .replace(/[`*]/g, "");

/** A problem is more often solved by a routine than by a type or a constant, and Fortran's name is the usual one. */
function weightOf(page: Reflection, isRoutine: boolean): number {
  if (!isRoutine) return 1;
  return page.parent?.name.includes("/") ? 4 : 6;
}

function entryOf(page: Reflection, router: Router, aliases: readonly Reflection[]): SearchEntry {
  const comment =
    (page.isDeclaration() ? page.signatures?.at(-1)?.comment : undefined) ??
    page.comment ??
    new Comment();
  const text = plain(page.isDocument() ? page.content : comment.summary);
  return {
    url: router.getFullUrl(page),
    name: page.name,
    otherNames: aliases.map(({ name }) => name).join(" "),
    purpose: page.isDocument() ? "A page of the manual." : plain(comment.getShortSummary(true)),
    knownAs: /Known as\. ([^]*?)\n\n/.exec(text)?.[1] ?? "",
    text,
    weight: weightOf(page, comment.getTag("@agreement") !== undefined),
  };
}

export function searchEntries({ project, pages }: RendererEvent, router: Router): SearchEntry[] {
  const references = project.getReflectionsByKind(ReflectionKind.Reference);
  const models = pages
    .map(({ model }) => model as Reflection)
    .filter((model) => !model.isProject());
  return [...new Set(models)].map((page) =>
    entryOf(
      page,
      router,
      references.filter((other) => other.isReference() && other.getTargetReflectionDeep() === page),
    ),
  );
}
