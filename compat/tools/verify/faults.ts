// What is wrong with a file, told so that a fault of a whole column does not drown the others.
import { counted } from "../common/words.js";

export interface Fault {
  readonly message: string;
  /** How many entries are unchecked because of it. One with several faults counts for the first. */
  readonly unchecked: number;
}

/** Columns or fields that a case cannot have. It is likely that other rows have them too. */
export class UnknownColumns extends Error {
  /** @param messages - One for each column, by its name. */
  constructor(readonly messages: ReadonlyMap<string, string>) {
    super([...messages.values()].join(" "));
  }
}

/** The unknown columns of one file, each as it was first met. */
export class ColumnFaults {
  private readonly columns = new Map<
    string,
    { message: string; rows: number; unchecked: number }
  >();

  add({ messages }: UnknownColumns, where: string): void {
    for (const [i, [name, message]] of [...messages].entries()) {
      const column = this.columns.get(name) ?? {
        message: `${where}: ${message}`,
        rows: 0,
        unchecked: 0,
      };
      column.rows++;
      if (i === 0) column.unchecked++;
      this.columns.set(name, column);
    }
  }

  get faults(): Fault[] {
    return Array.from(this.columns.values(), ({ message, rows, unchecked }) => ({
      message:
        rows > 1 ? `${message} The same holds for ${counted(rows - 1, "more row")}.` : message,
      unchecked,
    }));
  }
}
