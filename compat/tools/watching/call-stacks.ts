// The call stacks by which a program reaches the library.

import { watch } from "../../shared/problems/watch.js";
import { builtin } from "./builtins.js";
import { SETTINGS_VARIABLE, type WatchSettings } from "./settings.js";
import { type Frame, stackReader } from "./frames.js";
import { Places, placesOfAddresses } from "./places.js";
import { type Place, statementAt } from "./statements.js";

export interface CallStack {
  /** The `file:line` of the call. */
  readonly site: string;
  /** Those through which the program came there, innermost first. */
  readonly callers: readonly string[];
  /** The statement of the call. */
  readonly source: string;
}

/** Recursion can make stacks without number. Beyond this many, the known ones are forgotten. */
const MOST_STACKS = 20_000;

const NOT_THE_PROGRAMS = /^node:|[\\/]node_modules[\\/]/;

/** The library's files in dist/ through which a program's callback can be called. */
const OWN_FILE = /[\\/]dist[\\/](core|c|toolbox|preload)\.c?js$/;

const fileOf = (frame: Frame): string => frame.getFileName() ?? "";
const folderOf = (file: string): string => file.replace(/[^\\/]*$/, "");

/** In CommonJS, tsx wraps a whole file in a function, and calls that from the file's last line. */
function isLoadersCall(frame: Frame, i: number, all: readonly Frame[]): boolean {
  const [inner, outer] = [i > 0 ? all[i - 1] : undefined, all.at(i + 1)];
  const isTopLevel =
    /\.c?tsx?$/.test(fileOf(frame)) &&
    outer &&
    fileOf(outer) === "node:internal/modules/cjs/loader";
  return (
    isTopLevel === true &&
    inner !== undefined &&
    fileOf(inner) === fileOf(frame) &&
    !inner.getFunctionName()
  );
}

/** The frames from the caller of the routine on, without those of the library and of Node. */
function framesOfProgram(all: readonly Frame[], routine: string): Frame[] {
  const frames = all.filter(
    (frame, i) => /^(?!node:)./.test(fileOf(frame)) && !isLoadersCall(frame, i, all),
  );
  const name = new RegExp(`(^|[\\s.])${routine}\\d*( \\[as \\w+\\])?$`);
  let first = frames.findIndex((frame) => name.test(frame.getFunctionName() ?? "")) + 1;
  // A minifier has taken the routine's name. The first frame outside the library's folder is the next best.
  first ||= frames.findIndex((frame) => folderOf(fileOf(frame)) !== folderOf(fileOf(frames[0])));
  if (first < 0 || first === frames.length) return [];
  const [site, ...callers] = frames.slice(first);
  const library = new Set(frames.slice(0, first).map(fileOf));
  const isBundled = library.has(fileOf(site));
  const poolWorker = `${folderOf(fileOf(frames[Math.max(first - 1, 0)]))}worker.js`;
  const isLibrary = (file: string): boolean =>
    !isBundled && (library.has(file) || OWN_FILE.test(file) || file === poolWorker);
  return [
    site,
    ...callers.filter(
      (frame) => !isLibrary(fileOf(frame)) && !NOT_THE_PROGRAMS.test(fileOf(frame)),
    ),
  ];
}

/** That of the command that watches the program, if one does. */
function workingFolder(): string {
  const process = builtin("process");
  const settings = JSON.parse(process?.env[SETTINGS_VARIABLE] || "{}") as Partial<WatchSettings>;
  return settings.workingFolder ?? process?.cwd() ?? "";
}

export class CallStacks {
  private readonly readStack = stackReader();
  private readonly folder = workingFolder();
  private readonly places = new Places();
  private readonly files = new Map<string, number>();
  private readonly byStack = new Map<string, CallStack>();
  private readonly byLines = new Map<string, CallStack>();

  /** The call stack of the routine that is now running. The same lines give the same object. */
  current(routine: string): CallStack {
    const { program } = watch;
    if (program) {
      const addresses = program.returnAddresses();
      return this.known(addresses.join(), () =>
        placesOfAddresses(addresses.map((address) => program.locate(address))),
      );
    }
    const frames = this.readStack();
    let key = "";
    for (const frame of frames) key += `${this.numberOf(fileOf(frame))}:${frame.getPosition()} `;
    return this.known(key, () =>
      framesOfProgram(frames, routine).map((frame) => this.places.ofFrame(frame)),
    );
  }

  /** Relative to the working folder, so that a report or a record means the same in any clone. */
  private nameOf(file: string): string {
    const path = builtin("path");
    return path?.isAbsolute(file) ? path.relative(this.folder, file) : file;
  }

  private numberOf(file: string): number {
    const { files } = this;
    return files.get(file) ?? files.set(file, files.size).size - 1;
  }

  private known(stack: string, placesOf: () => Place[]): CallStack {
    let callStack = this.byStack.get(stack);
    if (callStack) return callStack;
    const places = placesOf();
    // A line that recurs is named once.
    const [site = "unknown:0", ...callers] = new Set(
      places.map(({ file, line }) => `${this.nameOf(file)}:${line}`),
    );
    const lines = [site, ...callers].join("\n");
    callStack = this.byLines.get(lines) ?? {
      site,
      callers,
      source: places.length > 0 ? statementAt(places[0]).text : "",
    };
    if (this.byStack.size === MOST_STACKS) this.byStack.clear();
    this.byLines.set(lines, callStack);
    this.byStack.set(stack, callStack);
    return callStack;
  }
}
