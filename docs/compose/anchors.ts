// Gives each argument and each exit on a routine's page an anchor, and lists the page's contents.
// typedoc has no hook within a signature, so the anchors are put into the HTML that it has written.
import type { PageHeading } from "typedoc";
import { TOOLBOX } from "../../compat/shared/signatures/toolbox.js";
import { rowsOf } from "./exits.js";
import type { Routine } from "./routines.js";

export const exitAnchor = (reason: string): string => `exit-${reason}`;

export interface AnchoredPage {
  readonly html: string;
  /** The anchor of each name. A routine's own argument wins over an output, and that over a callback's argument. */
  readonly argumentAnchors: Record<string, string>;
}

const PARAMETERS = '<h4 class="tsd-parameters-title">Parameters';
const RETURNS = '<h4 class="tsd-returns-title">';
const EXITS = '<div class="tsd-tag-exits">';

/** An item of the list of parameters, or of a list within it: a callback's argument, an optional input or an output. */
const ITEM =
  /<li>(?=<span>(?:<span class="tsd-signature-symbol">\.{3}<\/span>)?<span class="tsd-kind-parameter">(\w+)<|(?:\s*<p>)?<code>(&quot;)?(\w+)(?:&quot;|\.value)?<\/code>(?::| \())/g;

/** Changes what lies between an opening and the next closing. */
function within(
  html: string,
  opening: string,
  closing: string,
  change: (part: string) => string,
): string {
  const start = html.indexOf(opening);
  const end = html.indexOf(closing, start);
  if (start < 0 || end < 0) throw new Error(`A routine's page has no ${opening}.`);
  return html.slice(0, start) + change(html.slice(start, end)) + html.slice(end);
}

const withId = (html: string, id: string): string => html.replace(/^<\w+/, `$& id="${id}"`);

export function anchored(html: string, { routine }: Routine): AnchoredPage {
  const [own, outputs, ofCallbacks]: Record<string, string>[] = [{}, {}, {}];
  let parent = "";
  html = within(html, PARAMETERS, RETURNS, (list) =>
    withId(list, "parameters").replace(
      ITEM,
      (item, parameter: string | undefined, quote: string | undefined, inner: string) => {
        parent = parameter ?? parent;
        const name = parameter ?? inner;
        if (parameter || quote) return withId(item, (own[name] = `argument-${name}`));
        const id = `argument-${parent}-${name}`;
        ofCallbacks[name] ??= id;
        return withId(item, id);
      },
    ),
  );
  html = within(html, RETURNS, '<div class="tsd-tag-', (list) =>
    withId(list, "returns").replace(ITEM, (item, _parameter, _quote, name: string) =>
      withId(item, (outputs[name] = `output-${name}`)),
    ),
  );
  const rows = rowsOf(routine);
  if (rows.length > 0) {
    let row = 0;
    html = within(html, EXITS, "</table>", (table) =>
      table.replace(/<tr>(?=\s*<td)/g, (tag) => withId(tag, exitAnchor(rows[row++].reason))),
    );
  }
  return { html, argumentAnchors: { ...ofCallbacks, ...outputs, ...own } };
}

/** The contents from the parameters on. typedoc lists only the headings before them. */
export function laterHeadings(
  { routine, parameters }: Routine,
  hasTag: (tag: `@${string}`) => boolean,
): PageHeading[] {
  const toolbox = routine in TOOLBOX ? TOOLBOX[routine] : undefined;
  const section = (text: string): PageHeading => ({
    link: `#${text.toLowerCase()}`,
    text,
    level: 4,
  });
  const entries = (kind: string, names: readonly string[]): PageHeading[] =>
    names.map((text) => ({ link: `#${kind}-${text}`, text, level: 5, classes: "argument" }));
  return [
    section("Parameters"),
    ...entries("argument", toolbox?.parameters.map(({ name }) => name) ?? parameters),
    section("Returns"),
    ...entries("output", toolbox?.outputs ?? []),
    ...["Exits", "Accuracy", "Agreement", "Example", "See"]
      .filter((text) => hasTag(`@${text.toLowerCase()}`))
      .map(section),
  ];
}
