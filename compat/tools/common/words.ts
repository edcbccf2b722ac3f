// What the reports of the commands share in their wording.

import { lazily } from "../../../src/common/lazily.js";

const WIDTH = 96;

/** A number for a sentence. */
export function short(x: number, digits = 4): string {
  if (!Number.isFinite(x)) return x > 0 ? "∞" : x < 0 ? "-∞" : "NaN";
  const rounded = Number(x.toPrecision(digits));
  return Math.abs(rounded) >= 1e7 ? rounded.toExponential().replace("+", "") : String(rounded);
}

/** British English has no comma before the "and". */
const listFormat = /* @__PURE__ */ lazily(() => new Intl.ListFormat("en-GB"));

/** As in "a, b and c". */
export const listed = (items: readonly string[]): string => listFormat().format(items);

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Nothing from a user's file must be able to steer the terminal. */
export const printable = (text: string): string =>
  text.replace(/\t/g, " ").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");

export function wrap(text: string): string[] {
  return Array.from(
    text.matchAll(new RegExp(`\\S.{0,${WIDTH - 3}}(?=\\s|$)|\\S+`, "g")),
    ([line]) => line,
  );
}

/** Labelled values, such as a finding's. */
export type Facts = readonly (readonly [label: string, value: string])[];

/** A heading, then its facts and its sentences, indented. */
export function block(heading: string, facts: Facts, prose: string): string {
  const width = Math.max(...facts.map(([label]) => label.length)) + 1;
  const body = [...facts.map(([label, value]) => label.padEnd(width) + value), ...wrap(prose)];
  return [heading, ...body.map((line) => `  ${line}`)].map(printable).join("\n");
}
