// Takes over typedoc's search box. Its own search finds any one of the words, even inside a name.
import MiniSearch from "minisearch";

export interface SearchEntry extends Record<
  "url" | "name" | "otherNames" | "purpose" | "knownAs" | "parameters" | "exits" | "text",
  string
> {
  readonly weight: number;
  readonly isExport: boolean;
}

type Found = Record<"id" | "name" | "purpose", string>;

const MOST_RESULTS = 12;
const BOOSTS = {
  name: 10,
  otherNames: 1,
  purpose: 5,
  knownAs: 8,
  parameters: 4,
  exits: 0.5,
  text: 1,
};
const FILLERS = /^(an?|the|of|over|on|in|for|with|and|to)$/;

const entries = Reflect.get(window, "searchEntries") as SearchEntry[];
const index = new MiniSearch<SearchEntry>({
  idField: "url",
  fields: Object.keys(BOOSTS),
  storeFields: ["name", "purpose", "weight"],
  // A plural, and the forms of "integrate" and "oscillate", count as one word.
  processTerm: (term) => {
    const word = term.toLowerCase();
    return FILLERS.test(word)
      ? null
      : word
          .replace(/^(integr|oscill|singular|dimension|multidimension|install)[a-z]+$/, "$1")
          .replace(/(?<=[a-z]{3}[^s])s$/, "");
  },
  searchOptions: {
    boost: BOOSTS,
    prefix: true,
    boostDocument: (_, __, stored) => stored?.weight as number,
  },
});
index.addAll(entries);

const input = document.querySelector("#tsd-search-input") as HTMLInputElement;
const list = document.querySelector("#tsd-search-results") as HTMLElement;
const status = document.querySelector("#tsd-search-status") as HTMLElement;
let chosen = 0;

function choose(place: number): void {
  chosen = (place + list.children.length) % list.children.length || 0;
  [...list.children].forEach((item, i) => (item.ariaSelected = String(i === chosen)));
  input.setAttribute("aria-activedescendant", list.children.item(chosen)?.id ?? "");
}

/** The pages of the exports that the words name. One in the very same letter case comes first. */
function named(words: string): Found[] {
  const terms = words.split(/[\s,()]+/);
  const rankOf = ({ name, otherNames, isExport }: SearchEntry): number => {
    const names = isExport ? [name, ...otherNames.split(" ").filter(Boolean)] : [];
    // Among other words, only a name that is no ordinary word counts.
    const meant = terms.filter((term) => terms.length === 1 || /[\d_]/.test(term));
    const isMeant = (own: string): boolean =>
      meant.some((term) => term.toLowerCase() === own.toLowerCase());
    return Number(names.some(isMeant)) + Number(names.some((own) => meant.includes(own)));
  };
  const isAboutExit =
    terms.length > 1 && terms.some((term) => /^(ifail|fail|code|exit|error)/i.test(term));
  return entries
    .filter((entry) => rankOf(entry) > 0)
    .sort((one, other) => rankOf(other) - rankOf(one) || other.weight - one.weight)
    .map(({ url, name, purpose, exits }) => ({
      id: url + (isAboutExit && exits ? "#exits" : ""),
      name,
      purpose,
    }));
}

function search(): void {
  const words = input.value.trim();
  const withAll = index.search(words, { combineWith: "AND" });
  const first = named(words);
  const others = (withAll.length > 0
    ? withAll
    : index.search(words, { fuzzy: 0.2 })) as unknown as Found[];
  const isNew = ({ id }: Found): boolean => !first.some((page) => page.id.split("#")[0] === id);
  const found = [...first, ...others.filter(isNew)].slice(0, MOST_RESULTS);
  list.replaceChildren(
    ...found.map(({ id, name, purpose }, i) => {
      const link = Object.assign(document.createElement("a"), {
        href: `${document.documentElement.dataset.base}${id}`,
        tabIndex: -1,
      });
      link.append(Object.assign(document.createElement("b"), { textContent: name }), ` ${purpose}`);
      const item = Object.assign(document.createElement("li"), {
        id: `found-${i}`,
        role: "option",
      });
      item.append(link);
      return item;
    }),
  );
  list.dataset.query = words;
  status.textContent = found.length === 0 && words !== "" ? "Nothing was found." : "";
  choose(0);
}

function intercept(event: Event): void {
  if (event.target !== input) return;
  const key = event instanceof KeyboardEvent ? event.key : undefined;
  if (key === undefined) search();
  else if (key === "Enter") list.children.item(chosen)?.querySelector("a")?.click();
  else if (key === "ArrowDown" || key === "ArrowUp") {
    choose(chosen + (key === "ArrowDown" ? 1 : -1));
    list.children.item(chosen)?.scrollIntoView({ block: "nearest" });
    event.preventDefault();
  } else return;
  event.stopPropagation();
}

for (const type of ["input", "keydown"]) document.addEventListener(type, intercept, true);
search();
