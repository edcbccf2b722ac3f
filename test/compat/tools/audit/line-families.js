// Seeded families in one dimension, in physical units, on which the audit's findings are tested.
const { abs, atan, cos, exp, floor, log, PI, sin, sqrt, tan, tanh } = Math;

/** A shape on [0, 1] as an integrand on some other range, at a scale from 1e-30 to 1e30 in x and in f. */
export function inUnits(draw, { f, exact }) {
  const [length, height] = [10 ** draw(-30, 30), 10 ** draw(-30, 30)];
  const a = length * [0, 1, draw(-2, 0), draw(0, 30)][floor(draw(0, 4))];
  return {
    f: (x) => height * f((x - a) / length),
    exact: height * length * exact,
    a,
    b: a + length,
    placeOf: (x) => (x - a) / length,
  };
}

/** Each is bounded, and changes abruptly at c. */
export const BOUNDED = {
  "a step": (c) => ({ f: (u) => (u > c ? exp(u) : 0), exact: Math.E - exp(c) }),
  "a step between slopes": (c, draw) => {
    const [left, right] = [draw(-3, 3), draw(-3, 3)];
    return {
      f: (u) => (u < c ? 4 + left * u : 9 + right * u),
      exact: 4 * c + (left * c * c) / 2 + 9 * (1 - c) + (right * (1 - c * c)) / 2,
    };
  },
  "a saw": (c) => ({ f: (u) => 3 * u + c - floor(3 * u + c), exact: 0.5 }),
  "a step with a cusp": (c) => ({
    f: (u) => (u > c ? 2 - sqrt(u - c) : 0),
    exact: 2 * (1 - c) - (2 / 3) * (1 - c) ** 1.5,
  }),
  "a steep front": (c, draw) => {
    const width = 10 ** draw(-14, -8);
    return { f: (u) => 2 + u + tanh((u - c) / width), exact: 3.5 - 2 * c };
  },
  "a narrow resonance": (c, draw) => {
    const width = 10 ** draw(-11, -8);
    return {
      f: (u) => width / ((u - c) ** 2 + width ** 2),
      exact: atan(c / width) + atan((1 - c) / width),
    };
  },
  "a softened pole": (c, draw) => {
    const core = 10 ** draw(-11, -8);
    return {
      f: (u) => 1 / (abs(u - c) + core),
      exact: log(1 + c / core) + log(1 + (1 - c) / core),
    };
  },
};

/** None has an integral across c. */
export const DIVERGENT = {
  "a simple pole": (c) => ({ f: (u) => exp(u) / (u - c) }),
  "a power": (c, draw) => {
    const power = draw(1, 4);
    return { f: (u) => cos(u) + abs(u - c) ** -power };
  },
  "a pole on one side": (c) => ({ f: (u) => (u > c ? (u - c) ** -1.5 : exp(u)) }),
  "a tangent": (c) => ({ f: (u) => tan((PI / 2) * (1 + u - c)) }),
  "a weak pole": (c, draw) => {
    const residue = 10 ** draw(-8, -2);
    return { f: (u) => exp(u) + residue / abs(u - c) };
  },
  "a modulated pole": (c) => ({ f: (u) => (2 + sin(log(abs(u - c)))) / (u - c) ** 2 }),
  "a pole with a logarithm": (c) => ({ f: (u) => log(abs(u - c)) / abs(u - c) }),
};

/** What a narrow line may stand on. */
export const BACKGROUNDS = {
  flat: () => ({ f: () => 2, exact: 2 }),
  sloping: (draw) => {
    const slope = draw(-1, 3);
    return { f: (u) => 2 + slope * u, exact: 2 + slope / 2 };
  },
  decaying: (draw) => {
    const rate = draw(1, 12);
    return { f: (u) => exp(-rate * u), exact: (1 - exp(-rate)) / rate };
  },
  waving: (draw) => {
    const k = draw(3, 60);
    return { f: (u) => 2 + sin(k * u), exact: 2 + (1 - cos(k)) / k };
  },
  // It has no value at the middle of the range, where the rules have a node.
  "0/0 at the middle": () => ({
    f: (u) => (u * u - 0.25) / (u - 0.5),
    exact: 1,
  }),
};

/** A line of emission or absorption, which is 1e-4 to 1e-3 of the range wide. */
export function lineOn(background, draw) {
  const [centre, width] = [draw(0.03, 0.97), 10 ** draw(-3.8, -3)];
  const height = (draw() < 0.7 ? 1 : -1) * 10 ** draw(-2, 1);
  return {
    f: (u) => background.f(u) + height * exp(-(((u - centre) / width) ** 2)),
    exact: background.exact + height * width * sqrt(PI),
    centre,
    width,
  };
}

/** The points at which a finding's advice splits the range. */
export function cutsIn(advice) {
  const [, list] = /Split at (.*?)(?::| and add)/.exec(advice);
  return list.split(/, | and /).map(Number);
}

/** A power of the distance from a point that lies `gap` beyond one end of a range of about unit length. */
export function powerAtEnd(draw, end, gap) {
  const [power, side] = [draw(0.1, 0.9), draw() < 0.5 ? 1 : -1];
  const other = end + side;
  return {
    f: (x) => (side * (x - end) + gap) ** -power,
    exact: ((abs(other - end) + gap) ** (1 - power) - gap ** (1 - power)) / (1 - power),
    a: Math.min(end, other),
    b: Math.max(end, other),
    epsabs: 0,
    epsrel: 10 ** draw(-9, -4),
  };
}
