// Reads the output of the probe's program. It is data, and nothing in it is run.
import { stripVTControlCharacters } from "node:util";
import { Refusal } from "../common/refusal.js";
import { openText } from "../common/text-file.js";
import { FORMAT } from "./program.js";
import type { Answer } from "../../shared/families/readings.js";
import { MOST_PRINTED } from "./questions.js";
import { PREFIX } from "./support-module.js";

export interface Run {
  readonly answers: ReadonlyMap<string, Answer>;
  readonly without: readonly string[];
  readonly isComplete: boolean;
  /** The question during which the output stops. */
  readonly stoppedIn: string | undefined;
}

/** Every digit and the exponent, so that a number which was cut short is not taken for another. */
const NUMBER = /^(?:[-+]?\d\.\d{17}E[-+]\d{3}|NaN.*|[-+]?Inf(?:inity)?)$/i;

const numberIn = (word: string): number => Number(word.replace(/inf.*/i, "Infinity"));

function parse(lines: Iterable<string>): Run {
  const answers = new Map<string, Answer>();
  const without: string[] = [];
  let open: { id: string; values: Map<string, number[]> } | undefined;
  let [hasHeader, number] = [false, 0];
  let total: number | undefined;
  let damage: string | undefined;
  for (const line of lines) {
    number++;
    const plain = stripVTControlCharacters(line).trim();
    const [prefix, kind, name = "", value = ""] = plain.split(/\s+/, 4);
    if (prefix !== PREFIX) {
      if (plain.includes(`${PREFIX} value `)) damage ??= `line ${number} is damaged`;
      continue;
    }
    // Only the last line of a run that was cut off may be damaged.
    if (damage) throw new Error(damage);
    if (kind === "format") {
      if (`${kind} ${name}` !== FORMAT) {
        throw new Error("it was written by a later release's probe");
      }
      if (hasHeader) throw new Error("it holds more than one run");
      hasHeader = true;
    } else if (kind === "without") without.push(name);
    else if (kind === "ask") open = { id: name, values: new Map() };
    else if (kind === "value" && open && NUMBER.test(value)) {
      const list = open.values.get(name) ?? [];
      if (list.length < MOST_PRINTED) open.values.set(name, [...list, numberIn(value)]);
    } else if (kind === "done" && open?.id === name) {
      answers.set(name, Object.fromEntries(open.values));
      open = undefined;
    } else if (kind === "end") total = Number(name);
    else damage = `line ${number} is damaged`;
  }
  if (!hasHeader) throw new Error("it is not the output of the probe's program");
  return { answers, without, isComplete: total === answers.size && !damage, stoppedIn: open?.id };
}

export function readRun(path: string): Run {
  try {
    return parse(openText(path)());
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new Refusal(
      `cannot read ${path}: ${code === "ENOENT" ? "there is no such file" : message}.`,
    );
  }
}
