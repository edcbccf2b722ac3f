/** The fewest letters to insert, drop, change or swap that turn one word into the other. */
function editDistance(one: string, other: string): number {
  const rows = [Array.from({ length: other.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= one.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= other.length; j++) {
      const isSwap = i > 1 && j > 1 && one[i - 1] === other[j - 2] && one[i - 2] === other[j - 1];
      const changed = rows[i - 1][j - 1] + Number(one[i - 1] !== other[j - 1]);
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        changed,
        isSwap ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return rows[one.length][other.length];
}

/** No known name is longer, so the rest of a longer word cannot matter. */
const LONGEST_NAME = 64;

/** A misspelling changes at most this share of a name's letters. */
const MOST_CHANGED = 0.4;
/** A name that begins with another is near it, if that has so many letters. */
const LEAST_PREFIX = 3;

/** The known name that a misspelt one stands for, if any is near. Letter case and spaces are ignored. */
export function nearestName(given: string, known: readonly string[]): string | undefined {
  const plain = (name: string): string =>
    name
      .toLowerCase()
      .replace(/\s|^-+/g, "")
      .slice(0, LONGEST_NAME);
  const word = plain(given);
  const distances = known.map(plain).map((name) => {
    const distance = editDistance(word, name);
    const [shorter, longer] = word.length < name.length ? [word, name] : [name, word];
    const isPrefix = shorter.length >= LEAST_PREFIX && longer.startsWith(shorter);
    return isPrefix || distance <= MOST_CHANGED * longer.length ? distance : Infinity;
  });
  const least = Math.min(...distances);
  return least < Infinity ? known[distances.indexOf(least)] : undefined;
}

/** A sentence with the nearest name, or none if none is near. */
export function suggestion(given: string, known: readonly string[]): string[] {
  const nearest = nearestName(given, known);
  return nearest === undefined ? [] : [`The nearest is "${nearest}".`];
}
