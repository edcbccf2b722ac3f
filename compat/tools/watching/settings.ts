/** What a command tells every process and thread of the program that it watches. */
export interface WatchSettings {
  readonly task: "audit" | "record";
  /** Where each thread leaves a log. */
  readonly folder: string;
  /** For a record: the most bytes of all logs together. */
  readonly mostBytes?: number;
}

export const SETTINGS_VARIABLE = "QUADRATURE_D01_WATCH";
