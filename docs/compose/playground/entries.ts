// What the build gives the search to look through, and what the search makes of it.

export interface SearchExit {
  readonly anchor: string;
  /** As the table shows it: a number, the name of a code in C, or how the routine works its ifail out. */
  readonly code: string;
  readonly meaning: string;
  /** The lines that it prints, each in the form of `phraseOf`. */
  readonly phrases: readonly string[];
  /** Those that state a constraint, in the form of `literalPhraseOf`, as their numbers tell routines apart. */
  readonly constraints: readonly string[];
}

export interface SearchEntry extends Record<
  "url" | "name" | "otherNames" | "purpose" | "knownAs" | "parameters" | "exits" | "text",
  string
> {
  readonly weight: number;
  readonly isExport: boolean;
  /** It is the section of the manual that explains ifail. */
  readonly explainsIfail?: boolean;
  /** Only a routine has these. */
  readonly argumentAnchors?: Readonly<Record<string, string>>;
  readonly exitRows?: readonly SearchExit[];
}

export interface Found {
  /** The address, from the root of the site. */
  readonly id: string;
  readonly name: string;
  readonly purpose: string;
}

/** Whether an address, from the root of the site, is on the present page. */
export const isHere = (address: string): boolean =>
  location.pathname.endsWith(`/${address.split("#")[0]}`);
