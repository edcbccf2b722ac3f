// A vector callback in every form, whose behaviour the tests choose through `data`.
import { d01ajf, ref } from "quadrature-d01";

let settings = {};

export async function setup(data) {
  await new Promise((resolve) => setTimeout(resolve, data?.delay ?? 0));
  if (data?.fails) throw new RangeError("no such table");
  settings = data ?? {};
}

export function f(x, ...rest) {
  const [fv, flag, user] =
    typeof rest[0] === "number"
      ? [rest[1], rest[2], rest.slice(3)]
      : [rest[0], rest.at(-1), rest.slice(2)];
  const { rate = 1, mishaps = [], from = 0, isNested, prints, returns } = settings;
  if (returns) return x.map(Math.cos);
  const factor = user[0]?.user?.[0] ?? user[1]?.[0] ?? 1;
  for (let i = from; i < x.length; i++) {
    if (prints) console.log(String(x[i]));
    const [kind] = mishaps.find(([, lower, upper]) => x[i] > lower && x[i] < upper) ?? [];
    if (kind === "throw") throw new RangeError(`out of range at ${x[i]}`);
    if (kind === "exit") process.exit(3);
    if (kind < 0 && typeof flag === "object") return void (flag.value = kind);
    if (kind === "gap") continue;
    fv[i] =
      kind === "nan"
        ? NaN
        : factor * (isNested ? inner(x[i] * rate) : Math.cos(rate * x[i]) / (0.01 + x[i] ** 2));
    // An error in the flow of data would show as a changing factor.
    if (Array.isArray(user[0])) user[0][0]++;
  }
}

function inner(c) {
  const result = ref();
  d01ajf(
    (t) => Math.exp(-c * t * t),
    0,
    settings.reach ?? 1,
    0,
    1e-8,
    result,
    ref(),
    new Float64Array(800),
    800,
    new Int32Array(200),
    200,
    ref(-1),
  );
  return result.value;
}
