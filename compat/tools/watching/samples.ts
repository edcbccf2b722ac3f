import { grown } from "../../../src/common/grow.js";
import { UNSET } from "../../shared/callbacks/returns.js";
import type { BatchListener, Coordinate } from "./wrapped-callbacks.js";

/** The first points of one callback, with its values there. */
export class Samples implements BatchListener {
  count = 0;
  isCut = false;
  width = 1;
  components = 1;
  points = new Float64Array(0);
  values = new Float64Array(0);
  private most = 0;
  /** The first point of the batch in hand. */
  private firstAsked = 0;

  /** @param room - The most numbers to keep. */
  reset(width: number, components: number, room: number): this {
    this.count = 0;
    this.isCut = false;
    this.width = width;
    this.components = components;
    this.most = Math.floor(room / (width + components)) || 0;
    return this;
  }

  /** Makes room for more points, and returns how many of them are kept. */
  admit(wanted: number): number {
    const kept = Math.max(Math.min(wanted, this.most - this.count), 0);
    if (kept < wanted) this.isCut = true;
    const total = (this.count += kept);
    if (total * this.width > this.points.length) {
      this.points = grown(this.points, 2 * total * this.width);
    }
    if (total * this.components > this.values.length) {
      this.values = grown(this.values, 2 * total * this.components);
    }
    // The program may end before its callback returns, and the storage holds an earlier call's values.
    for (let at = (total - kept) * this.components; at < total * this.components; at++) {
      this.values[at] = NaN;
    }
    return kept;
  }

  asked(count: number, coordinate: Coordinate): void {
    const first = (this.firstAsked = this.count);
    const kept = this.admit(count);
    const { points, width } = this;
    for (let i = 0, at = first * width; i < kept; i++) {
      for (let j = 0; j < width; j++) points[at++] = coordinate(i, j);
    }
  }

  answered(_: number, value: (at: number) => number): void {
    const { values, components } = this;
    const [from, to] = [this.firstAsked * components, this.count * components];
    for (let at = from; at < to; at++) {
      const given = value(at - from);
      values[at] = given === UNSET ? NaN : given;
    }
  }
}
