// The figures in a program's output. Every digit belongs to one of them.

/** A number as it was printed. Its value is `digits` times ten to the power `place`. */
export interface Figure {
  readonly text: string;
  /** With the sign and without the point; or else NaN or Infinity, as JavaScript writes them. */
  readonly digits: string;
  /** NaN where the text cannot be read as one number. */
  readonly place: number;
  /** Whether it has no point and no exponent, and so is exact. */
  readonly isWhole: boolean;
  /** Whether its digits could be divided, or its point placed, in another way. */
  readonly isGuessed: boolean;
  /** Whether it follows a letter, and so may be part of a name. */
  readonly isAttached: boolean;
}

/** A point that follows a letter or another point may be no decimal point, and is left out. */
const MANTISSA = String.raw`(?:\d+(?:\.\d*)?|(?<![\p{L}_.])\.\d+)`;
/** Fortran drops the letter before an exponent of three digits. After a whole number, those are the next one. */
const EXPONENT = String.raw`(?:[EDQedq][-+]?\d+|[-+](?<=\.\d+[-+])\d{3}(?![\d.]))`;
/** Fields that have no space between them show as further points. */
const TOUCHING = String.raw`(?<=\d)(?:\.\d+${EXPONENT}?)+`;
/** Within a word, only the spelling that Fortran and JavaScript share counts. */
const NOT_FINITE = String.raw`(?<!\p{L})(?:[Nn][Aa][Nn]|[Ii][Nn][Ff](?:inity|INITY)?)(?![\p{L}_])|NaN|Infinity`;
const TOKEN = new RegExp(
  String.raw`[-+]?(?:${MANTISSA}${EXPONENT}?(${TOUCHING})?|(${NOT_FINITE}))|(?:(?!\d)\p{Nd})+|\*{3,}`,
  "gu",
);
const PARTS = /^([-+]?\d*)(?:\.(\d*))?(?:[edq]([-+]?\d+)|([-+]\d+))?$/i;

/** Asterisks that make a rule or frame a heading. Any others are what Fortran prints for a number that is too wide. */
const ORNAMENT = /^\s*\*+(?:\s*$|\s*\p{L})/u;

export const isOverflow = ({ text }: Figure): boolean => text.startsWith("*");

function unreadable(text: string, isAttached: boolean): Figure {
  return { text, digits: "", place: NaN, isWhole: false, isGuessed: true, isAttached };
}

function figureOf(text: string, isGuessed: boolean, isAttached: boolean): Figure {
  const parts = PARTS.exec(text);
  if (!parts) return unreadable(text, isAttached);
  const [, whole = "", decimals, lettered, bare] = parts as (string | undefined)[];
  const exponent = lettered ?? bare;
  const [digits, power] = [whole + (decimals ?? ""), Number(exponent ?? 0)];
  return {
    text,
    digits,
    place: power - (decimals?.length ?? 0),
    isWhole: decimals === undefined && exponent === undefined,
    // No format prints a zero with an exponent, so those digits are something else.
    isGuessed: isGuessed || (power !== 0 && Number(digits) === 0),
    isAttached,
  };
}

/** Fields that touch are taken to have the format of the last, as in `2F8.5`. */
function fieldsOf(text: string, isAttached: boolean): Figure[] {
  const decimals = /^\d*/.exec(text.slice(text.lastIndexOf(".") + 1))?.[0].length ?? 0;
  const field = new RegExp(String.raw`[-+]?\d*\.\d{${decimals}}(?:[edq][-+]\d\d)?`, "giy");
  const fields = text.match(field) ?? [];
  return fields.join("") === text
    ? fields.map((each) => figureOf(each, true, isAttached))
    : [unreadable(text, isAttached)];
}

export function figuresIn(line: string): Figure[] {
  return Array.from(line.matchAll(TOKEN)).flatMap((match) => {
    const [text = "", touching, word] = match as (string | undefined)[];
    if (text.startsWith("*")) return ORNAMENT.test(line) ? [] : unreadable(text, false);
    const before = /^[-+]/.test(text) ? "" : line.charAt(match.index - 1);
    const isAttached = /[\p{L}_]/u.test(before);
    if (touching) return fieldsOf(text, isAttached);
    if (word) {
      const digits = /^n/i.test(word) ? "NaN" : text.replace(word, "Infinity");
      return { text, digits, place: 0, isWhole: false, isGuessed: false, isAttached };
    }
    return figureOf(text, before === "." && !text.includes("."), isAttached);
  });
}
