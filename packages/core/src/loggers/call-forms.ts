// Sorts the arguments of a call into marker, fields, message and values. Filters read the marker and the fields, so
// this is done immediately. How the values become the message text is decided later, in events/resolve-call.ts.
import { ContextData, type ContextEntries } from '@decaflog/context';
import { isRecord } from '../events/resolve-call';
import { Marker } from '../markers/marker';
import { specifierTakes } from '../messages/format-like-console';
import { countPlaceholders } from '../messages/format-parameters';
import { MapMessage } from '../messages/map-message';
import { Message } from '../messages/message';
import { shortFormOf } from '../values/serializers';
import { httpKeyOf, isAxiosResponse } from '../values/short-forms/network-forms';
import { supply } from '../messages/supply';
import { isError, isObject, isPlainObject } from '../values/value-kinds';
import type { MessageFactory } from '../events/call-settings';

/** The arguments of a logging call: `([marker,] [fields or error,] message, ...values)`. */
export type LogArguments =
  | [message: unknown, ...parameters: unknown[]]
  | [marker: Marker | null | undefined, message: unknown, ...parameters: unknown[]];

/** Whether the call is a string with values, of which the last is not an object and so cannot be fields or an error. */
export const isSimple = (first: unknown, rest: readonly unknown[]): boolean =>
  typeof first === 'string' && (rest.length === 0 || typeof rest[rest.length - 1] !== 'object');

/** A quick test for the usual fields: an object literal of this realm. Never throws. */
function isObjectLiteral(value: unknown): value is Record<string, unknown> {
  try {
    return isObject(value) && Object.getPrototypeOf(value) === Object.prototype && !isAxiosResponse(value);
  } catch {
    return false;
  }
}

/** The entries of a value that is passed as a call's fields; undefined if it cannot be used as fields. Never throws. */
export function entriesOf(value: unknown): ContextEntries | undefined {
  try {
    if (isObjectLiteral(value)) return value;
    if (!isObject(value) || isError(value) || value instanceof Message) return undefined;
    const key = httpKeyOf(value);
    if (key) return { [key]: value };
    if (isPlainObject(value)) return value;
    const form = shortFormOf(value);
    // A Map or an instance of an application class is accepted too.
    return /^\[object (Object|Map)]$/.test(Object.prototype.toString.call(form)) ? (form as ContextEntries) : undefined;
  } catch {
    return undefined;
  }
}

/** The arguments of a call, sorted by their role. The constructor modifies `values`, and never throws. */
export class Call {
  marker: Marker | undefined;
  fields: ContextData | undefined;

  constructor(
    public subject: unknown,
    public values: unknown[],
    public thrown: Error | undefined,
    factory: MessageFactory | undefined,
  ) {
    if (typeof subject !== 'string') this.#takeLeading();
    if (factory === undefined && this.fields !== undefined && isSimple(this.subject, values)) {
      // The usual call with fields needs none of the other checks.
      if (!this.fields.flat && !this.thrown) this.fields = this.#withoutError(this.fields);
      return;
    }
    // Trailing fields depend on the format string. A supplier has not produced it yet, and a message factory has its
    // own rules.
    if (typeof this.subject !== 'function' && !(factory && typeof this.subject === 'string')) this.#takeTrailing();
    if (this.fields?.flat === false && !this.#hasThrowable()) this.fields = this.#withoutError(this.fields);
    if (isRecord(this.subject) && this.values.length === 0 && !this.thrown) this.#takeErrorOfMap(this.subject);
    if (factory && typeof this.subject === 'string') this.#handTo(factory, this.subject);
  }

  #takeLeading(): void {
    const { values } = this;
    if (typeof values[0] === 'string' && isObjectLiteral(this.subject)) {
      this.fields = ContextData.EMPTY.with(this.subject);
      this.subject = values.shift();
      return;
    }
    if (values.length > 0 && isMarkerOrNone(this.subject)) {
      this.marker = this.subject ?? undefined;
      this.subject = values.shift();
    }
    const { subject } = this;
    const [next, afterNext] = values;
    if (typeof next === 'string' || (typeof next === 'function' && isRecord(subject))) {
      if (isError(subject)) this.#takeBeforeText(1, subject, undefined);
      else this.#takeBeforeText(1, undefined, entriesOf(subject));
    } else if (typeof afterNext === 'string') {
      if (isError(subject)) this.#takeBeforeText(2, subject, entriesOf(next));
      else if (isError(next)) this.#takeBeforeText(2, next, entriesOf(subject));
    }
  }

  /** Consumes the `count` arguments before the message string, provided that each is either the error or the fields. */
  #takeBeforeText(count: number, error: Error | undefined, fields: ContextEntries | undefined): void {
    const found = (error && !this.thrown ? 1 : 0) + (fields ? 1 : 0);
    if (found < count) return;
    this.thrown ??= error;
    this.fields = fields && ContextData.EMPTY.with(fields);
    if (count === 2) this.values.shift();
    this.subject = this.values.shift();
  }

  /** Uses a plain object as the fields if no placeholder takes it and it comes last, or just before a final error. */
  #takeTrailing(): void {
    const { values } = this;
    if (values.length === 0) return;
    const at = values.length - (isError(values.at(-1)) ? 2 : 1);
    if (at < 0) return;
    const fields = values[at];
    if (!isRecord(fields) || this.#textTakes(at)) return;
    if (at < values.length - 1) values[at] = values[at + 1];
    values.pop();
    // With the fields removed, the error is the only value and would no longer fill its `{}`. Naming it as the
    // throwable here makes it fill the placeholder too.
    if (at === 1 && values.length === 1 && isError(values[0])) this.thrown ??= values[0];
    this.fields = (this.fields ?? ContextData.EMPTY).with(fields);
  }

  #textTakes(index: number): boolean {
    const { subject } = this;
    if (typeof subject !== 'string') return false;
    return subject.includes('{}') ? index < countPlaceholders(subject) : specifierTakes(subject, index);
  }

  /** Makes an error under `err` or `error` the throwable. */
  #withoutError(entries: ContextData): ContextData {
    const key = isError(entries.get('err')) ? 'err' : isError(entries.get('error')) ? 'error' : undefined;
    if (key === undefined) return entries;
    this.thrown = entries.get(key) as Error;
    return entries.without(key);
  }

  #hasThrowable(): boolean {
    const { values, subject } = this;
    if (this.thrown || isError(subject)) return true;
    return isError(values.at(-1)) && (values.length === 1 || !this.#textTakes(values.length - 1));
  }

  #takeErrorOfMap(entries: ContextEntries): void {
    const others = this.#withoutError(ContextData.EMPTY.with(entries));
    this.subject = this.thrown && others.size === 0 ? this.thrown : new MapMessage(others);
  }

  /** As in Log4j, a string with no values, or with only an error, does not go through the message factory. */
  #handTo(factory: MessageFactory, format: string): void {
    const { values } = this;
    if (values.length === 0) return;
    this.values = [];
    if (values.length === 1 && isError(values[0]) && !this.thrown) this.thrown = values[0];
    else this.subject = () => factory(format, values.map(supply));
  }
}

function isMarkerOrNone(value: unknown): value is Marker | null | undefined {
  try {
    return value === undefined || value === null || value instanceof Marker;
  } catch {
    // Any operation on a revoked proxy throws. It is treated as the message, which then prints that failure.
    return false;
  }
}
