// One routine's arguments, from the words of a compiled call. All of it follows from the signature.

import * as fortran from "quadrature-d01";
import * as c from "quadrature-d01/c";
import type { AnyFunction } from "../../shared/callbacks/loop-bank.js";
import { watch } from "../../shared/problems/watch.js";
import { C } from "../../shared/signatures/c.js";
import { AUXILIARY, FORTRAN } from "../../shared/signatures/fortran.js";
import { type Length, lengthOf, type Sizes } from "../../shared/signatures/lengths.js";
import type { CallbackForm, Parameter } from "../../shared/signatures/parameters.js";
import { ArrayCopier } from "./arrays.js";
import { ByAddress } from "./by-address.js";
import { CallersData } from "./callers-data.js";
import { nativeCallback, type Scratch } from "./callbacks.js";
import { clamped, type Host, type IntegerBytes, type Numbers } from "./host.js";
import { MAIL, WIDE_MARK } from "./protocol.js";
import { CopiedScalar, SharedScalar } from "./scalars.js";
import { type Lent, lendFail, lendProgress, lendState } from "./structures.js";
import { type Peek, usageOf } from "./usage.js";
import { takesTwoWords } from "./words.js";

const EXPORTS: Record<string, unknown> = { ...c, ...fortran };

/** What the conversion of one call's arguments shares. */
interface Call {
  readonly words: Float64Array;
  readonly sizes: Sizes;
  readonly loans: Lent[];
  /** The arguments, as far as they have been made. */
  readonly values: unknown[];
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
  /** Where each argument stands among the words. */
  private readonly places = new Map<string, number>();
  private readonly host: Host;
  private readonly name: string;
  private readonly integerBytes: IntegerBytes;
  private readonly parameters: readonly Parameter[];

  /** @param label - The routine's name, as the program sends it. */
  constructor(
    label: string,
    private readonly scratch: Scratch,
    private readonly states: Map<number, number>,
  ) {
    const name = (this.name = label.replace(WIDE_MARK, ""));
    const parameters = (this.parameters = { ...FORTRAN, ...AUXILIARY, ...C }[name].parameters);
    this.integerBytes = name === label ? 4 : 8;
    this.host = scratch.host;
    this.routine = EXPORTS[name] as AnyFunction;
    let next: number = MAIL.WORDS;
    this.converters = parameters.map((parameter) => {
      const at = next;
      this.places.set(parameter.name, at);
      next += takesTwoWords(parameter) ? 2 : 1;
      if (parameter.type === "integer" && parameter.intent === "in" && !parameter.length) {
        this.sizeWords.push({ name: parameter.name, at, last: NaN });
      }
      return this.converterFor(parameter, at);
    });
  }

  /** Makes a call. No callback runs before its words have been read. */
  call(words: Float64Array): unknown {
    const { converters } = this;
    for (const size of this.sizeWords) {
      if (this.integerBytes === 8) words[size.at] = clamped(words[size.at]);
      if (size.last === words[size.at]) continue;
      size.last = words[size.at];
      this.sizes = { ...this.sizes, [size.name]: size.last };
    }
    const values = new Array<unknown>(converters.length);
    const call: Call = { words, sizes: this.sizes, loans: [], values };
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
    // An enumeration is an int, whatever the size of integers.
    const integerBytes = nativeType ? 4 : this.integerBytes;
    const isInPlace = host.sharesMemory && (type === "real" || integerBytes === 4);
    const pointing =
      (convert: (address: number, call: Call) => unknown): Converter =>
      (call) =>
        call.words[at] === 0 ? this.absent(parameter, call) : convert(call.words[at], call);
    const lending = (lend: (address: number, call: Call) => Lent): Converter =>
      pointing((address, call) => call.loans[call.loans.push(lend(address, call)) - 1].value);

    switch (type) {
      case "real":
      case "integer":
        if (!length) {
          if (intent === "in") return at;
          if (isInPlace) return this.referring(parameter, at);
          return pointing(
            (address) =>
              new CopiedScalar(host, address, type === "real" ? undefined : integerBytes),
          );
        }
        if (!isInPlace) return lending(this.copying(parameter, length));
        return this.viewing(parameter, length, at);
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
          isArray && watch.watcher && host.sharesMemory
            ? new CallersData(host, words[at]).watched()
            : new CallersData(host, words[at]);
      }
      case "fail":
        return lending((address) => lendFail(host, address, name, this.integerBytes));
      case "progress":
      case "sub-progress":
        return lending((address) => lendProgress(host, address, type, this.integerBytes));
      case "state":
        return lending((address) => lendState(host, address, this.states));
    }
  }

  /** Only `fail`, and an array without elements, may be a null pointer. */
  private absent({ name, type, length }: Parameter, { sizes }: Call): unknown {
    if (type === "fail") return null;
    if (length && lengthOf(length, sizes) === 0) return [];
    const mistake =
      type === "selector"
        ? "must be d01baw, d01bax, d01bay or d01baz"
        : "is missing, or is a null pointer";
    const names = this.parameters.map((parameter) => parameter.name);
    throw new TypeError(
      `${this.name}: the argument ${name} ${mistake}. The routine takes ${names.length}: ${names.join(", ")}.`,
    );
  }

  private referring(parameter: Parameter, at: number): Converter {
    let last: unknown;
    let lastAddress = NaN;
    return (call) => {
      const address = call.words[at];
      if (address === lastAddress) return last;
      last =
        address === 0
          ? this.absent(parameter, call)
          : new SharedScalar(this.host, address, parameter.type === "real");
      lastAddress = address;
      return last;
    };
  }

  /** Most calls pass the arrays of the call before, so the last view is kept. */
  private viewing(parameter: Parameter, length: Length, at: number): Converter {
    const Kind = parameter.type === "real" ? Float64Array : Int32Array;
    let last: unknown;
    let lastAddress = 0;
    let lastSizes: Sizes | undefined;
    return (call) => {
      const { words, sizes } = call;
      const address = words[at];
      if (address === lastAddress && sizes === lastSizes) return last;
      last =
        address === 0
          ? this.absent(parameter, call)
          : this.host.view<Numbers>(Kind, address, lengthOf(length, sizes));
      lastAddress = address;
      lastSizes = sizes;
      return last;
    };
  }

  private copierFor({ type }: Parameter): ArrayCopier {
    return new ArrayCopier(this.host, type === "real", type === "real" ? 8 : this.integerBytes);
  }

  private copying(parameter: Parameter, length: Length): (address: number, call: Call) => Lent {
    const copier = this.copierFor(parameter);
    const usage = usageOf(this.name, parameter);
    return (address, call) => {
      const count = lengthOf(length, call.sizes);
      if (parameter.intent === "in") return { value: copier.input(address, count) };
      if (parameter.intent === "out") return copier.output(address, count);
      if (!usage) return copier.inputAndOutput(address, count);
      const leading = (): number => usage.leading(this.peeking(call), call.sizes);
      return copier.workspace(address, count, leading, usage.hasLast ?? false);
    };
  }

  /** An array that has been copied is read from its copy. */
  private peeking({ words, sizes, values }: Call): Peek {
    return (name, count) => {
      const index = this.parameters.findIndex((parameter) => parameter.name === name);
      if (values[index] !== undefined) return values[index] as Numbers;
      const parameter = this.parameters[index];
      const there = Math.min(Math.max(count, 0), lengthOf(parameter.length ?? 0, sizes));
      return this.copierFor(parameter).input(words[this.places.get(name) as number], there);
    };
  }

  private calling(form: CallbackForm, at: number): (address: number, call: Call) => AnyFunction {
    const { scratch, integerBytes } = this;
    let caller = 0;
    const made = new ByAddress((address) =>
      nativeCallback(scratch, form, { caller, address, integerBytes }),
    );
    return (address, { words }) => {
      caller = words[at + 1];
      return made.get(address);
    };
  }

  /** Fortran pads with blanks, and C ends with a 0. */
  private lendText(address: number, room: number): Lent {
    const { host } = this;
    const text: { value: string | null; room: number } = { value: null, room };
    const giveBack = (): void => {
      if (text.value === null) return;
      if (this.name in C) host.setText(address, text.value, room);
      else host.writeText(address, text.value.padEnd(room).slice(0, room));
    };
    return { value: text, giveBack };
  }
}
