// A typedoc plugin that turns each routine's name in running text into a link to its page.
import {
  type Application,
  type CommentDisplayPart,
  Converter,
  type Reflection,
  ReflectionKind,
} from "typedoc";

const NAME = /\b(d01[a-z]{2,3}|x0\d[a-z]{3})\b/;

function linked(
  parts: CommentDisplayPart[],
  routines: ReadonlyMap<string, Reflection>,
  self: Reflection | undefined,
): CommentDisplayPart[] {
  return parts.flatMap((part): CommentDisplayPart | CommentDisplayPart[] => {
    if (part.kind !== "text") return part;
    return part.text.split(NAME).map((text) => {
      const target = routines.get(text);
      return target && target !== self
        ? { kind: "inline-tag", tag: "@link", text, target }
        : { kind: "text", text };
    });
  });
}

export function linkRoutines(application: Application): void {
  application.converter.on(Converter.EVENT_END, ({ project }) => {
    const pages = project.getReflectionsByKind(ReflectionKind.Function | ReflectionKind.Variable);
    const routines = new Map(
      pages.filter(({ name }) => NAME.test(name)).map((page) => [page.name, page]),
    );
    for (const reflection of Object.values(project.reflections)) {
      const link = (parts: CommentDisplayPart[]): CommentDisplayPart[] =>
        linked(parts, routines, reflection.parent);
      const { comment } = reflection;
      if (reflection.isDocument()) reflection.content = link(reflection.content);
      if (reflection.isProject() && reflection.readme) reflection.readme = link(reflection.readme);
      if (!comment) continue;
      comment.summary = link(comment.summary);
      for (const tag of comment.blockTags) tag.content = link(tag.content);
    }
  });
}
