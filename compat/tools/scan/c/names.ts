// Tells at a glance that a source in C calls nothing of NAG's, so that it and its headers need not be read.

import { nagNameOf } from "../../calls/names.js";

const ALIAS = /^[ \t]*#[ \t]*define[ \t]+(\w+)[\s\\]+(\w+)/gm;

const isNags = (word: string): boolean =>
  /^nag(?:cpp)?$/.test(word) || nagNameOf(word, "c") !== undefined;

export class CNames {
  /** For each word, the macros of any source that stand for it. */
  private readonly macros = new Map<string, Set<string>>();
  private readonly aliases = new Set<string>();

  noteMacros(text: string): void {
    for (const [, name, body] of text.matchAll(ALIAS)) {
      this.macros.set(body, (this.macros.get(body) ?? new Set<string>()).add(name));
      const added = new Set(isNags(body) || this.aliases.has(body) ? [name] : []);
      for (const alias of added) {
        if (!this.aliases.has(alias)) {
          for (const other of this.macros.get(alias) ?? []) added.add(other);
        }
        this.aliases.add(alias);
      }
    }
  }

  mayCall(text: string): boolean {
    for (const [word] of text.matchAll(/\w+/g)) {
      if (this.aliases.has(word) || isNags(word)) return true;
    }
    return false;
  }
}
