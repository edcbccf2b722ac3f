/** What a command tells every process and thread of the program that it watches. */
export interface WatchSettings {
  readonly task: "audit" | "record";
  /** Where each thread leaves a log. */
  readonly folder: string;
  /** For a record: the most bytes of all logs together. */
  readonly mostBytes?: number;
}

export const SETTINGS_VARIABLE = "QUADRATURE_D01_WATCH";

/** The file that the helper of a compiled program is to load first, since it does not get NODE_OPTIONS. */
export const PRELOAD_VARIABLE = "QUADRATURE_D01_PRELOAD";

/** A helper has a file of this ending in the folder until its log is complete. */
export const BUSY_ENDING = ".busy";
