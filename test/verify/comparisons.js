// A comparison is { name, found, wanted, ratio }, where ratio is the error over its bound: at most
// 1 passes. What must be equal has the ratio 0 or Infinity.

/** How far apart two numbers may be and still be of one size. */
const SAME_SIZE = 10;

const PRINTED = /^[-+]?\d*(?:\.(\d*))?(?:[ed]([-+]?\d+))?$/i;

const numberOf = (printed) => Number(String(printed).replace(/d/i, "e"));

export function equal(name, found, wanted) {
  return { name, found, wanted: String(wanted), ratio: found === wanted ? 0 : Infinity };
}

export function near(name, found, value, bound, wanted = `${value} ± ${bound}`) {
  const ratio = found === value ? 0 : Math.abs(found - value) / bound;
  return { name, found, wanted, ratio: Number.isNaN(ratio) ? Infinity : ratio };
}

/** Turns an expectation of reference-data/README.md into a function from an output to comparisons. */
export function comparerFor(name, expected) {
  if (Array.isArray(expected)) {
    const comparers = expected.map((element, i) => comparerFor(`${name}[${i}]`, element));
    return (found) => comparers.flatMap((compare, i) => compare(found?.[i]));
  }
  if (typeof expected === "number" || name === "code") {
    return (found) => [equal(name, found, expected)];
  }
  if (typeof expected === "string" && /\d/.test(expected) && PRINTED.test(expected)) {
    const [, decimals = "", exponent = 0] = PRINTED.exec(expected);
    return (found) => [
      near(name, found, numberOf(expected), 0.5 * 10 ** (exponent - decimals.length), expected),
    ];
  }
  const { value, tol, printed, size, atMost } = Object(expected);
  if (Number.isFinite(value) && Number.isFinite(tol) && tol >= 0) {
    return (found) => [near(name, found, value, tol, printed && `${printed} (exactly ${value})`)];
  }
  if (numberOf(size) > 0) {
    return (found) => [
      {
        ...near(
          name,
          Math.log(found / numberOf(size)),
          0,
          Math.log(SAME_SIZE),
          `${size} (in size)`,
        ),
        found,
      },
    ];
  }
  if (Number.isFinite(atMost)) {
    return (found) => [
      { ...equal(name, found <= atMost, true), found, wanted: `${atMost} (at most)` },
    ];
  }
  throw new Error(`the expectation for ${name} has no known form: ${JSON.stringify(expected)}`);
}
