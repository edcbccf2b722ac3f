// One routine's arguments, from the words of a compiled call. All of it follows from the signature.

import * as fortran from "quadrature-d01";
import * as c from "quadrature-d01/c";
import type { Ref } from "../../shared/arguments/ref.js";
import type { AnyFunction } from "../../shared/callbacks/site-bank.js";
import { watch } from "../../shared/problems/watch.js";
import { C } from "../../shared/signatures/c.js";
import { AUXILIARY, FORTRAN } from "../../shared/signatures/fortran.js";
import {
  type CallbackForm,
  type Length,
  lengthOf,
  type Parameter,
  type Sizes,
} from "../../shared/signatures/parameters.js";
import { ByAddress } from "./by-address.js";
import { CallersData } from "./callers-data.js";
import { nativeCallback, type Scratch } from "./callbacks.js";
import type { Host, Numbers } from "./host.js";
import { MAIL } from "./protocol.js";
import { type Lent, lendFail, lendProgress, lendState } from "./structures.js";
import { takesTwoWords } from "./words.js";

const EXPORTS: Record<string, unknown> = { ...c, ...fortran };

/** A scalar that stays in the program's memory, so that a nested call may share it. */
class Scalar implements Ref {
  private cell: Numbers;

  constructor(
    private readonly host: Host,
    readonly address: number,
    private readonly isReal: boolean,
  ) {
    this.cell = this.locate();
  }

  get value(): number {
    return (this.cell.length > 0 ? this.cell : (this.cell = this.locate()))[0];
  }

  set value(value: number) {
    (this.cell.length > 0 ? this.cell : (this.cell = this.locate()))[0] = value;
  }

  /** A view that WebAssembly has detached is empty, and is made again. */
  private locate(): Numbers {
    return this.host.view<Numbers>(this.isReal ? Float64Array : Int32Array, this.address, 1);
  }
}

/** What the conversion of one call's arguments shares. */
interface Call {
  readonly words: Float64Array;
  readonly sizes: Sizes;
  readonly loans: Lent[];
}

/** Makes an argument, or is the place of the word that already is one. */
type Converter = ((call: Call) => unknown) | number;

export class Binding {
  private readonly routine: AnyFunction;
  private readonly converters: Converter[];
  /** The integers that declare lengths, and the place of each among the words. */
  private readonly sizeWords: { name: string; at: number; last: number }[] = [];
  /** Never changed, but replaced, so the same object means the same lengths. */
  private sizes: Sizes = {};
  private readonly host: Host;
  private readonly copiesArrays: boolean;

  constructor(
    private readonly name: string,
    private readonly scratch: Scratch,
    private readonly states: Map<number, number>,
  ) {
    const { parameters } = { ...FORTRAN, ...AUXILIARY, ...C }[name];
    this.host = scratch.host;
    this.routine = EXPORTS[name] as AnyFunction;
    this.copiesArrays = this.host.memoryMoves && parameters.some(({ form }) => form);
    let next: number = MAIL.WORDS;
    this.converters = parameters.map((parameter) => {
      const at = next;
      next += takesTwoWords(parameter) ? 2 : 1;
      if (parameter.type === "integer" && parameter.intent === "in" && !parameter.length) {
        this.sizeWords.push({ name: parameter.name, at, last: NaN });
      }
      return this.converterFor(parameter, at);
    });
  }

  /** Makes the call that is in the mail. No converter makes a request, which would overwrite it. */
  call(): unknown {
    const { converters } = this;
    const words = this.host.mail;
    for (const size of this.sizeWords) {
      if (size.last === words[size.at]) continue;
      size.last = words[size.at];
      this.sizes = { ...this.sizes, [size.name]: size.last };
    }
    const call: Call = { words, sizes: this.sizes, loans: [] };
    const values = new Array<unknown>(converters.length);
    for (let i = 0; i < values.length; i++) {
      const convert = converters[i];
      values[i] = typeof convert === "number" ? words[convert] : convert(call);
    }
    const result = this.routine(...values);
    for (const { giveBack } of call.loans) giveBack?.();
    return result;
  }

  private converterFor(parameter: Parameter, at: number): Converter {
    const { host, name } = this;
    const { type, intent, length, form, nativeType } = parameter;
    /** A null pointer stays null, and the routine says what is wrong with it. */
    const pointing =
      (convert: (address: number, call: Call) => unknown): Converter =>
      (call) =>
        call.words[at] === 0 ? null : convert(call.words[at], call);
    const lending = (lend: (address: number, call: Call) => Lent): Converter =>
      pointing((address, call) => call.loans[call.loans.push(lend(address, call)) - 1].value);

    switch (type) {
      case "real":
      case "integer":
        if (length && this.copiesArrays) return lending(this.copying(parameter, length));
        if (length) {
          const view = this.viewing(parameter, length);
          return (call) => (call.words[at] === 0 ? null : view(call.words[at], call));
        }
        return intent === "in" ? at : this.referring(type === "real", at);
      case "boolean":
        return ({ words }) => words[at] !== 0;
      case "text":
        if (intent === "in") {
          return pointing((address, { words }) =>
            host.text(address, name in C ? undefined : words[at + 1]),
          );
        }
        return lending((address, { words, sizes }) =>
          this.lendText(address, length ? lengthOf(length, sizes) : words[at + 1]),
        );
      case "callback":
        return pointing(this.calling(form as CallbackForm, at));
      case "selector":
        return pointing((address) => EXPORTS[host.text(address)]);
      case "data": {
        const isArray = nativeType === "integer" || nativeType === "real";
        return ({ words }) =>
          isArray && watch.watcher
            ? new CallersData(host, words[at]).watched()
            : new CallersData(host, words[at]);
      }
      case "fail":
        return lending((address) => lendFail(host, address, name));
      case "progress":
      case "sub-progress":
        return lending((address) => lendProgress(host, address, type));
      case "state":
        return lending((address) => lendState(host, address, this.states));
    }
  }

  private referring(isReal: boolean, at: number): Converter {
    let last: Scalar | null = null;
    return ({ words }) => {
      if (words[at] !== last?.address) {
        last = words[at] === 0 ? null : new Scalar(this.host, words[at], isReal);
      }
      return last;
    };
  }

  /** Most calls pass the arrays of the call before, so the last view is kept. */
  private viewing({ type }: Parameter, length: Length): (address: number, call: Call) => Numbers {
    let last: Numbers = new Float64Array(0);
    let lastAddress = 0;
    let lastSizes: Sizes | undefined;
    return (address, { sizes }) => {
      if (address === lastAddress && sizes === lastSizes && last.length > 0) return last;
      const count = lengthOf(length, sizes);
      lastAddress = address;
      lastSizes = sizes;
      return (last = this.host.view<Numbers>(
        type === "real" ? Float64Array : Int32Array,
        address,
        count,
      ));
    };
  }

  /** Only the elements that change are written back, as an array may be shorter than declared. */
  private copying(parameter: Parameter, length: Length): (address: number, call: Call) => Lent {
    const view = this.viewing(parameter, length);
    return (address, call) => {
      const before = view(address, call).slice();
      const value = before.slice();
      const giveBack = (): void => {
        const target = view(address, call);
        for (let i = 0; i < value.length; i++) {
          if (!Object.is(value[i], before[i])) target[i] = value[i];
        }
      };
      return { value, giveBack };
    };
  }

  private calling(form: CallbackForm, at: number): (address: number) => AnyFunction {
    const { scratch } = this;
    const made = new ByAddress((address) =>
      nativeCallback(scratch, form, scratch.host.mail[at + 1], address),
    );
    return (address) => made.get(address);
  }

  /** Fortran pads with blanks, and C ends with a 0. */
  private lendText(address: number, room: number): Lent {
    const { host } = this;
    const text: { value: string | null; room: number } = { value: null, room };
    const giveBack = (): void => {
      if (text.value === null) return;
      if (this.name in C) host.setText(address, text.value, room);
      else {
        host
          .view(Uint8Array, address, room)
          .set(Array.from(text.value.padEnd(room), (letter) => letter.charCodeAt(0)));
      }
    };
    return { value: text, giveBack };
  }
}
