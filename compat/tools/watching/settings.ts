/** What a command tells every process and thread of the program that it watches. */
export interface WatchSettings {
  readonly task: "audit" | "record";
  /** Where each thread leaves a log. */
  readonly folder: string;
  /** The command's own, to which the places in a report are relative. */
  readonly workingFolder?: string;
  /** For a record: the most bytes of all logs together. */
  readonly mostBytes?: number;
  /** For a comparison: the stack is read for only so many calls of a thread. */
  readonly mostPlaced?: number | undefined;
  /** For a second run: the file of the other program's results, and the comparison's tolerance. */
  readonly handed?: { readonly path: string; readonly tolerance: number } | undefined;
}

export const SETTINGS_VARIABLE = "QUADRATURE_D01_WATCH";

/** The file that the helper of a compiled program is to load first, since it does not get NODE_OPTIONS. */
export const PRELOAD_VARIABLE = "QUADRATURE_D01_PRELOAD";

/** A helper has a file of this ending in the folder until its log is complete. */
export const BUSY_ENDING = ".busy";

/**
 * The folder has a file of this name while every log is whole. A thread that cannot write appends the
 * error's code to the name, or deletes the file, which needs no room on the disk.
 */
export const INTACT_MARK = "intact";
