// Copies an event so that it can be written later as it was at the call. `freeze` alone is not enough: it fixes the
// text, but a JSON layout or a redaction policy reads the objects among the parameters and the context data.
import { ContextData } from '@decaflog/context';
import { types } from 'node:util';
import type { LogEvent } from '../../events/log-event';
import { SERIALIZED, serializedError, shortFormOf } from '../../values/serializers';
import { inspectText, MAX_ITEMS } from '../../values/to-text';
import { CUSTOM_INSPECT, failureText, isError, isObject } from '../../values/value-kinds';
import { containerOf, type Entry } from '../rewrite/containers';
import { valuesOf, withValues } from '../rewrite/redact-event';
import type { HeldEvent } from './group';

// Rough sizes in V8's heap. A string counts as one byte for each character.
const EVENT_BYTES = 400;
const OBJECT_BYTES = 64;
const VALUE_BYTES = 16;

/** No layout prints deeper than this. */
const MAX_DEPTH = 32;
/** A value such as a database client can reach most of the heap. Objects beyond this number are kept by reference. */
const MAX_OBJECTS = 1000;

/** Returns an independent copy of the event. It has a call site if `withCallSite` is true or one is already known. */
export function snapshotEvent(event: LogEvent, withCallSite: boolean): HeldEvent {
  const { includeLocation } = event;
  if (!withCallSite && !event.located) event.includeLocation = false;
  const frozen = event.freeze();
  event.includeLocation = includeLocation;

  const { text, thrown, contextData, message } = frozen;
  const values = valuesOf(message);
  const bytes = EVENT_BYTES + text.length + bytesOf(frozen.contextStack);
  if (thrown === undefined && contextData.flat && !values.some(isObject))
    return { event: frozen, bytes: bytes + bytesOf(contextData.values), next: undefined };

  const copier = new Copier();
  const copiedThrown = copier.copy(thrown, 0);
  const error = isError(copiedThrown) ? copiedThrown : thrown;
  const copies = values.map((value) => copier.copy(value, 0));
  const isSame = error === thrown && copies.every((value, index) => value === values[index]);
  const copy = frozen.copy({
    message: isSame ? message : withValues(message, copies, error),
    text,
    thrown: error,
    contextData: copier.copy(contextData, 0) as ContextData,
  });
  return { event: copy, bytes: bytes + copier.bytes, next: undefined };
}

function bytesOf(values: readonly unknown[]): number {
  let bytes = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    bytes += typeof value === 'string' ? VALUE_BYTES + value.length : VALUE_BYTES;
  }
  return bytes;
}

/** A fast way to copy an array or an object literal. Returns undefined for anything else, or if a getter throws. */
function shallowCopyOf(source: object): Record<string, unknown> | undefined {
  try {
    const prototype: unknown = Object.getPrototypeOf(source);
    if (prototype === Object.prototype) return { ...source };
    return prototype === Array.prototype ? ((source as unknown[]).slice() as never) : undefined;
  } catch {
    return undefined;
  }
}

/** Makes deep copies that print as the originals do now, and adds up their size. Shared objects stay shared. */
class Copier {
  bytes = 0;
  readonly #copies = new Map<object, unknown>();

  /** Never throws. */
  copy(value: unknown, depth: number): unknown {
    this.bytes += typeof value === 'string' ? VALUE_BYTES + value.length : VALUE_BYTES;
    if (!isObject(value)) return value;
    const known = this.#copies.get(value);
    if (known !== undefined) return known;
    if (depth > MAX_DEPTH || this.#copies.size >= MAX_OBJECTS) return value;
    this.bytes += OBJECT_BYTES;
    try {
      return value instanceof ContextData ? this.#copyData(value) : this.#copyObject(value, depth + 1);
    } catch (thrown) {
      return failureText(thrown);
    }
  }

  #copyData(data: ContextData): ContextData {
    this.bytes += bytesOf(data.values);
    if (data.flat) return data;
    return data.withValues(data.values.map((value) => (isObject(value) ? this.copy(value, 0) : value)));
  }

  #copyObject(value: object, depth: number): unknown {
    // Only the short form is kept, so that a held event does not keep a whole request or Buffer alive.
    const form = shortFormOf(value);
    if (!isObject(form)) return this.copy(form, depth);
    const size = Array.isArray(form) ? form.length : types.isMap(form) || types.isSet(form) ? form.size : 0;
    if (size > MAX_ITEMS) {
      this.bytes += MAX_ITEMS * VALUE_BYTES;
      return form;
    }
    const shallow = shallowCopyOf(form);
    if (shallow) {
      this.#copies.set(value, shallow);
      if (Array.isArray(shallow)) shallow.forEach((item, index) => (shallow[index] = this.copy(item, depth)));
      else for (const key of Object.keys(shallow)) shallow[key] = this.copy(shallow[key], depth);
      this.#fixMethods(shallow, form, depth);
      return shallow;
    }
    if (types.isDate(form)) return new Date(form.getTime());
    if (types.isTypedArray(form)) return form.slice();
    if (types.isRegExp(form) || types.isBoxedPrimitive(form)) return form;
    const container = containerOf(form);
    if (!container) return form;
    // `new Error` would capture a stack trace, which takes longer than all the rest.
    const copy =
      form instanceof Error ? (Object.create(Object.getPrototypeOf(form) as object) as object) : container.empty(form);
    this.#copies.set(value, copy);
    const entries = container
      .entries(form)
      .map(([key, item]): Entry => [this.copy(key, depth), this.copy(item, depth)]);
    container.fill(copy, entries, form);
    this.#fixMethods(copy, form, depth);
    return copy;
  }

  /** An object's own methods may read private fields, which a copy lacks, so the copy gets their current results. */
  #fixMethods(copy: object, source: { toJSON?: unknown }, depth: number): void {
    const define = (key: PropertyKey, value: unknown): void =>
      void Object.defineProperty(copy, key, { value, configurable: true, writable: true });
    const fix = (key: PropertyKey, call: () => unknown): void => {
      try {
        const result = this.copy(call(), depth);
        define(key, () => result);
      } catch (thrown) {
        define(key, () => failureText(thrown));
      }
    };
    const { toString, toJSON } = source;
    if (typeof toString === 'function' && toString !== Object.prototype.toString && !Array.isArray(source))
      fix('toString', () => toString.call(source));
    if (typeof toJSON === 'function') fix('toJSON', () => toJSON.call(source));
    if (!isError(source)) return void (CUSTOM_INSPECT in source && fix(CUSTOM_INSPECT, () => inspectText(source)));
    const serialized = serializedError(source);
    if (serialized !== source) define(SERIALIZED, this.copy(serialized, depth));
  }
}
