// Takes over typedoc's search box. Its own search finds any one of the words, even inside a name.
import MiniSearch from "minisearch";
import { type Found, isHere, type SearchEntry } from "./entries.js";
import { lookUp } from "./look-up.js";

const MOST_RESULTS = 12;
/** An argument such as `weight` is an ordinary word too, so its routines leave room for other results. */
const MOST_SHARING = 6;
const MOST_KEYWORDS = 6;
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

/** The present page comes first, as an argument or a message is most likely to be its own. */
const entries = (Reflect.get(window, "searchEntries") as SearchEntry[]).sort(
  (one, other) => Number(isHere(other.url)) - Number(isHere(one.url)) || other.weight - one.weight,
);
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

/** The pages that have all the words, or else those that have some, or some like them. */
function withWords(words: string): Found[] {
  const withAll = index.search(words, { combineWith: "AND" });
  return (withAll.length > 0 ? withAll : index.search(words, { fuzzy: 0.2 })) as unknown as Found[];
}

function search(): void {
  const words = input.value.trim();
  const first = lookUp(words, entries, MOST_SHARING);
  // The other words of a message that has been recognised would only find what is beside the point.
  const isMessage = first.length > 0 && words.split(/\W+/).length > MOST_KEYWORDS;
  const others = isMessage ? [] : withWords(words);
  const isNew = ({ id }: Found): boolean =>
    !first.some((page) => [page.id, page.id.split("#")[0]].includes(id));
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
