// Finds what a query names outright: an export, an argument, or the exit that has printed a message.
import { type Found, isHere, type SearchEntry } from "./entries.js";
import { literalPhraseOf, phraseOf } from "./phrases.js";

/** Where each interface's message names the routine that failed. Its explanation may name others. */
const REPORTER = /(?:routine|reported by|result of) (d01\w+)|(d01\w+):/i;
const CODE = /\bifail\W*?(-?\d+)|\b(N[EW]_\w+)|NAG:error_([pn]\d+)/i;
/** The word itself, or a line that any Fortran routine may print. */
const ABOUT_IFAIL = /^\W*(?:ifail\W*(?:\d+\W*)?$|NAG (?:hard|soft) failure)/i;
/** The words that may stand between a routine and its argument. */
const LINKS = /^(?:of|in|for|the|s|argument|parameter)$/;
/** Fewer words of a line are more likely to be an ordinary query than part of a message. */
const LEAST_WORDS = 4;

const namesOf = ({ name, otherNames }: SearchEntry): string[] => [
  name,
  ...otherNames.split(" ").filter(Boolean),
];
const isCalled = (entry: SearchEntry, word: string): boolean =>
  namesOf(entry).some((name) => name.toLowerCase() === word.toLowerCase());
const wordsOf = (query: string): string[] => query.match(/\w+/g) ?? [];
const pageOf = ({ url, name, purpose }: SearchEntry): Found => ({ id: url, name, purpose });

/** The pages of the exports that the words name. One in the very same letter case comes first. */
function exportsNamed(query: string, entries: readonly SearchEntry[]): SearchEntry[] {
  const words = wordsOf(query);
  // Among other words, only a name that is no ordinary word counts.
  const meant = words.filter((word) => words.length === 1 || /[\d_]/.test(word));
  const isExact = (entry: SearchEntry): number =>
    Number(namesOf(entry).some((name) => meant.includes(name)));
  return entries
    .filter((entry) => entry.isExport && meant.some((word) => isCalled(entry, word)))
    .sort((one, other) => isExact(other) - isExact(one) || other.weight - one.weight);
}

function argumentOf({ url, name, purpose, argumentAnchors = {} }: SearchEntry, word = ""): Found[] {
  return Object.entries(argumentAnchors)
    .filter(([argument]) => argument.toLowerCase() === word.toLowerCase())
    .map(([argument, anchor]) => ({
      id: `${url}#${anchor}`,
      name: `${name}: ${argument}`,
      purpose,
    }));
}

/** The argument that stands next to a routine's name, as it also does in the message of a TypeError. */
function argumentBeside(routine: SearchEntry, query: string): Found[] {
  const words = wordsOf(query).filter((word) => !LINKS.test(word));
  const place = words.findIndex((word) => isCalled(routine, word));
  return [words[place + 1], words[place - 1]].flatMap((word) => argumentOf(routine, word));
}

function codeIn(query: string): string | undefined {
  const found = CODE.exec(query)?.slice(1).find(Boolean);
  return found
    ?.toUpperCase()
    .replace(/^P/, "")
    .replace(/^N(?=\d)/, "-");
}

/** How much of a query an exit's lines account for, in letters. */
function overlap(phrases: readonly string[], query: string): number {
  const isLong = query.trim().split(" ").length >= LEAST_WORDS;
  let sum = 0;
  for (const line of phrases) {
    if (query.includes(line)) sum += line.length;
    else if (isLong && line.includes(query)) sum += query.length / 2;
  }
  return Math.min(sum, query.length);
}

/** The exits that fit the routine, the code and the lines of a message, as far as the query has those. */
function exitsMeant(
  query: string,
  entries: readonly SearchEntry[],
  named: readonly SearchEntry[],
): Found[] {
  const reporter = REPORTER.exec(query)?.slice(1).find(Boolean);
  const code = codeIn(query);
  const [phrase, literal] = [phraseOf(query), literalPhraseOf(query)];
  const routines = entries.filter((entry) => !reporter || isCalled(entry, reporter));
  const candidates = routines.flatMap((entry) =>
    (entry.exitRows ?? []).flatMap((exit) => {
      const isNamed = named.includes(entry);
      const hasCode = exit.code === code;
      const mayHaveCode = isNamed && !/^(?:-?\d+|N[EW]_\w+)$/.test(exit.code);
      const letters = overlap(exit.phrases, phrase) + overlap(exit.constraints, literal);
      const isElsewhere = letters === 0 && !isNamed && named.some(({ exitRows }) => exitRows);
      const fits = code ? (hasCode || mayHaveCode) && !isElsewhere : letters > 0;
      return fits ? { entry, exit, letters, rank: 2 * Number(isNamed) + Number(hasCode) } : [];
    }),
  );
  return candidates
    .sort((one, other) => other.letters - one.letters || other.rank - one.rank)
    .map(({ entry, exit }) => ({
      id: `${entry.url}#${exit.anchor}`,
      name: `${entry.name}: ${/^N[EW]_/.test(exit.code) ? "" : "ifail = "}${exit.code}`,
      purpose: exit.meaning,
    }));
}

/**
 * @param entries - Among results that fit equally well, those of earlier entries come first.
 * @param most - How many routines to list for an argument or a message that many of them share.
 */
export function lookUp(query: string, entries: readonly SearchEntry[], most: number): Found[] {
  const named = exportsNamed(query, entries);
  const explanation = ABOUT_IFAIL.test(query)
    ? entries.filter(({ explainsIfail }) => explainsIfail).map(pageOf)
    : [];
  const exits = exitsMeant(query, entries, named).slice(0, most);
  if (/^\w+$/.test(query)) {
    const uses = entries.flatMap((entry) => argumentOf(entry, query)).slice(0, most);
    // `region` is an argument, and `Region` is its type.
    const isArgument =
      uses.some(({ name }) => name.endsWith(` ${query}`)) &&
      !named.some((entry) => namesOf(entry).includes(query));
    const pages = named.map(pageOf);
    return [...explanation, ...(isArgument ? [...uses, ...pages] : [...pages, ...uses]), ...exits];
  }
  const isAboutExits = /\b(?:ifail|fail|code|exit|error|reported)/i.test(query);
  return [
    // On a routine's page, a bare code is taken for that routine's.
    ...(exits.some(({ id }) => isHere(id))
      ? [...exits, ...explanation]
      : [...explanation, ...exits]),
    // A code that the routine does not have leads to the table of those that it has.
    ...(codeIn(query) ? [] : named.flatMap((routine) => argumentBeside(routine, query))),
    ...named.map((entry) => ({
      ...pageOf(entry),
      id: entry.url + (isAboutExits && entry.exits ? "#exits" : ""),
    })),
  ];
}
