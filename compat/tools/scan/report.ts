// The inventory of a code base, as text or as JSON.

import { block, counted, listed, printable, wrap } from "../common/words.js";
import type { Callbacks } from "./callbacks/callbacks.js";
import type { Callback, Port } from "./port/porter.js";
import { portOf } from "./porting.js";
import type { Project } from "./project.js";
import { remarkOn, warningsOf } from "./warnings.js";

/** The text lists so many places for a routine, or for one warning. JSON has them all. */
const MOST_PLACES = 20;
/** And so many different warnings. */
const MOST_WARNINGS = 1000;

/** The variables of a Makefile, with the compilers that they usually name. */
const COMPILERS = { FC: "gfortran", CC: "cc", CXX: "c++" };

interface Call {
  readonly file: string;
  readonly line: number;
  readonly routine: string;
  readonly chapter: string;
  readonly isAvailable: boolean;
  readonly warnings: readonly string[];
  readonly port?: Pick<Port, "call" | "text" | "callbacks"> | undefined;
}

class Places {
  count = 0;
  private readonly first: string[] = [];

  add({ file, line }: Call): void {
    if (this.count++ < MOST_PLACES) this.first.push(`${file}:${line}`);
  }

  toString(): string {
    const rest = this.count - this.first.length;
    return this.first.join(", ") + (rest > 0 ? `, and ${rest} more` : "");
  }
}

function entryOf<Value>(map: Map<string, Value>, key: string, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as Value;
}

const paragraph = (text: string): string => wrap(text).map(printable).join("\n");

export class Inventory {
  private readonly routines = new Map<
    string,
    { isAvailable: boolean; remark: string | undefined; places: Places }
  >();
  private readonly warnings = new Map<string, Places>();
  private readonly compilers = new Set<keyof typeof COMPILERS>();
  private readonly translations = new Map<string, Callback>();
  private mistaken = 0;

  /** @param callbacks - Present if the calls are to be ported. */
  constructor(
    private readonly project: Project,
    private readonly callbacks: Callbacks | undefined,
  ) {}

  /** Reads the sources. Nothing is kept of a call but what the text shows. */
  *calls(): Generator<Call> {
    for (const [file, site] of this.project.sites()) {
      const { routine, chapter, procedure } = site.name;
      const isAvailable = procedure !== undefined;
      const entry = entryOf(this.routines, `${routine} ${String(isAvailable)}`, () => ({
        isAvailable,
        remark: remarkOn(site.name),
        places: new Places(),
      }));
      const { mistakes, remarks } = warningsOf(site);
      const port =
        this.callbacks &&
        portOf(
          site,
          mistakes,
          (name) => this.project.definitionOf(name, site.language, file),
          this.callbacks,
        );
      for (const callback of port?.callbacks ?? []) {
        this.translations.set(JSON.stringify(callback), callback);
      }
      const own = [...mistakes, ...remarks, ...(port?.doubts ?? [])];
      const call = {
        file,
        line: site.line,
        routine,
        chapter,
        isAvailable,
        warnings: entry.remark ? [...own, entry.remark] : own,
        port: port && { call: port.call, text: port.text, callbacks: port.callbacks },
      };
      entry.places.add(call);
      if (site.language !== "matlab") {
        this.compilers.add(site.language === "fortran" ? "FC" : site.unit.isCpp ? "CXX" : "CC");
      }
      if (mistakes.length > 0) this.mistaken++;
      for (const text of [...mistakes.map((mistake) => `${routine}: ${mistake}`), ...remarks]) {
        if (this.warnings.size < MOST_WARNINGS || this.warnings.has(text)) {
          entryOf(this.warnings, text, () => new Places()).add(call);
        }
      }
      yield call;
    }
  }

  get status(): number {
    const { barren, unread, sources } = this.project;
    if (barren.length > 0 || (sources.size === 0 && unread.length > 0)) return 2;
    return Number(this.named(false).length > 0);
  }

  get text(): string {
    const { standIns, unread } = this.project;
    const routines = [...this.routines].sort(
      ([one, first], [other, second]) =>
        Number(first.isAvailable) - Number(second.isAvailable) || (one < other ? -1 : 1),
    );
    return [
      paragraph(this.answer),
      ...routines.map(([key, { isAvailable, remark, places }]) =>
        [
          block(
            `${isAvailable ? "AVAILABLE" : "MISSING"}: ${key.split(" ")[0]}, ${counted(places.count, "call")}`,
            [],
            String(places),
          ),
          ...wrap(remark ?? "").map((line) => `  ${line}`),
        ].join("\n"),
      ),
      ...Array.from(
        this.warnings,
        ([text, places]) =>
          `${paragraph(`WARNING, for ${counted(places.count, "call")}: ${String(places)}`)}\n${wrap(
            text,
          )
            .map((line) => `  ${printable(line)}`)
            .join("\n")}`,
      ),
      ...this.unfinished,
      ...Array.from(standIns, ([routine, { file, line }]) =>
        paragraph(
          `DEFINED: ${routine} is defined in ${file}${line > 0 ? `:${line}` : ""}, so the calls that reach it there are not counted.`,
        ),
      ),
      ...unread.map(({ file, reason }) => printable(`UNREAD: ${file}: ${reason}.`)),
      ...this.nextSteps,
    ].join("\n\n");
  }

  private get unfinished(): string[] {
    return [...this.translations.values()]
      .filter(({ isTranslated }) => !isTranslated)
      .map(({ name, reasons }) =>
        [`UNFINISHED: the callback ${name}`, ...reasons.flatMap(wrap).map((line) => `  ${line}`)]
          .map(printable)
          .join("\n"),
      );
  }

  private named(isAvailable: boolean): string[] {
    return [...this.routines]
      .flatMap(([key, entry]) => (entry.isAvailable === isAvailable ? key.split(" ")[0] : []))
      .sort();
  }

  private get answer(): string {
    const { sources, unread, barren } = this.project;
    const missing = this.named(false);
    const calls = [...this.routines.values()].reduce((sum, { places }) => sum + places.count, 0);
    const extent =
      unread.length + barren.length > 0 ? "the source that was read" : "this code base";
    const verdict =
      calls === 0
        ? `no NAG routine is called in ${extent}`
        : missing.length === 0
          ? `this package covers ${extent}`
          : `this package does not cover ${extent}. It lacks ${listed(missing)}`;
    return [
      `Scan: ${verdict}.`,
      `It found ${counted(calls, "call")} of ${counted(this.routines.size, "routine")} in ${counted(sources.size, "file")}.`,
      this.mistaken > 0 &&
        `${counted(this.mistaken, "call")} ${this.mistaken > 1 ? "have" : "has"} a mistake.`,
      unread.length > 0 && `${counted(unread.length, "file")} could not be read.`,
    ]
      .filter(Boolean)
      .join(" ");
  }

  private get nextSteps(): string[] {
    const settings = Object.entries(COMPILERS)
      .filter(([variable]) => this.compilers.has(variable as keyof typeof COMPILERS))
      .map(([variable, compiler]) => `${variable}="npx quadrature-d01 compile ${compiler}"`);
    const first = this.named(false).length > 0 ? "replace the missing routines, and then " : "";
    if (this.named(true).length === 0) return [];
    return [
      ...(settings.length > 0
        ? [`Next, ${first}build the original on this package:\n  make ${settings.join(" ")}`]
        : []),
      ...(this.callbacks
        ? []
        : [
            "To write each call as TypeScript, run `npx quadrature-d01 scan --port` on the same paths.",
          ]),
    ];
  }
}
