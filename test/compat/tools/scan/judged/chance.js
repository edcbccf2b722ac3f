import { uniformDraw } from "../../../../../build/src/common/random.js";

/** A seeded stream of choices. */
export class Chance {
  #count = 0;

  constructor(seed) {
    this.seed = seed;
  }

  is(share) {
    return uniformDraw(this.seed, this.#count++) < share;
  }

  integer(least, most) {
    return least + Math.floor(uniformDraw(this.seed, this.#count++) * (most - least + 1));
  }

  of(list) {
    return list[this.integer(0, list.length - 1)];
  }

  /** Runs one of some functions. */
  run(...choices) {
    return this.of(choices.filter(Boolean))();
  }

  some(list, share) {
    return list.filter(() => this.is(share));
  }

  /** Never 0, so that it can divide. */
  whole() {
    return this.of([-1, 1, 1]) * this.integer(1, 9);
  }

  decimal() {
    return `${this.integer(0, 4)}.${this.integer(1, 9)}`;
  }
}
