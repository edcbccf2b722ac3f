// The results as JUnit's XML, which CI services show.
import type { FileKind } from "../common/files.js";
import type { PlacedCase } from "./case-files.js";

export const JUNIT: FileKind = {
  option: "--junit",
  noun: "a JUnit report",
  recognises: (start) => /^(?:<\?xml[^>]*>\s*)?<testsuite/.test(start),
};

/** XML has no way to write most control characters, or half of a surrogate pair. */
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const ENTITIES: Partial<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

const escape = (text: string): string =>
  text
    .replace(UNWRITABLE, "\ufffd")
    .replace(/[&<>"\t\n\r]/g, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`);

const attributes = (values: Record<string, string | number>): string =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${escape(String(value))}"`)
    .join("");

type Place = Pick<PlacedCase, "name" | "routine" | "file" | "line">;

const openingOf = ({ name, routine, file, line }: Place): string =>
  `<testcase${attributes({ name, classname: routine, file, line })}`;

export class JunitReport {
  private readonly elements: string[] = [];
  private readonly counts = { tests: 0, failures: 0, errors: 0 };

  /** @param failure - The lines that say why it failed, or none. */
  addCase(place: Place, failure: readonly string[], warnings: readonly string[]): void {
    const opening = openingOf(place);
    const inside = [
      failure.length > 0 &&
        `<failure${attributes({ message: failure[0] })}>${escape(failure.join("\n"))}</failure>`,
      warnings.length > 0 && `<system-out>${escape(warnings.join("\n"))}</system-out>`,
    ].filter(Boolean);
    this.elements.push(
      inside.length > 0 ? `${opening}>${inside.join("")}</testcase>` : `${opening}/>`,
    );
    this.counts.tests++;
    if (failure.length > 0) this.counts.failures++;
  }

  addSkipped(place: Place, message: string): void {
    this.elements.push(`${openingOf(place)}><skipped>${escape(message)}</skipped></testcase>`);
    this.counts.tests++;
  }

  addMalformed(message: string): void {
    const name = `malformed ${++this.counts.errors}`;
    this.elements.push(
      `<testcase${attributes({ name, classname: "verify" })}><error${attributes({ message })}/></testcase>`,
    );
    this.counts.tests++;
  }

  get text(): string {
    const totals = attributes({ name: "quadrature-d01 verify", ...this.counts });
    return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${totals}>\n<testsuite${totals}>\n${this.elements.join("\n")}\n</testsuite>\n</testsuites>\n`;
  }
}
