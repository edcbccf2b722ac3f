// A typedoc plugin that turns each routine's name in running text into a link to its page.
import { Converter, ReflectionKind } from "typedoc";

const NAME = /\b(d01[a-z]{2,3}|x0\d[a-z]{3})\b/;

function linked(parts, routines, self) {
  return parts.flatMap((part) => {
    if (part.kind !== "text") return part;
    return part.text.split(NAME).map((text) => {
      const target = routines.get(text);
      return target && target !== self
        ? { kind: "inline-tag", tag: "@link", text, target }
        : { kind: "text", text };
    });
  });
}

export function linkRoutines(application) {
  application.converter.on(Converter.EVENT_END, ({ project }) => {
    const pages = project.getReflectionsByKind(ReflectionKind.Function | ReflectionKind.Variable);
    const routines = new Map(
      pages.filter(({ name }) => NAME.test(name)).map((page) => [page.name, page]),
    );
    for (const reflection of Object.values(project.reflections)) {
      const link = (parts) => linked(parts, routines, reflection.parent);
      const { comment, content, readme } = reflection;
      if (content) reflection.content = link(content);
      if (readme) reflection.readme = link(readme);
      if (!comment) continue;
      comment.summary = link(comment.summary);
      for (const tag of comment.blockTags) tag.content = link(tag.content);
    }
  });
}
