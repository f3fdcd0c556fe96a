// Walks all that a layout could print of some values, and copies only the way to each secret. It works through sets
// that grow as it goes, where recursion would overflow the stack on a deep object.
import { ContextData } from '@decaflog/context';
import { SERIALIZED, serializedError, shortFormOf } from '../../values/serializers';
import { httpKeyOf } from '../../values/short-forms/network-forms';
import { isError, isObject } from '../../values/value-kinds';
import { containerOf, type Container, type Entry } from './containers';
import { maskOwnTexts, ownTexts } from './own-text';
import type { RedactionRules } from './redaction-rules';
import { secretEntries } from './secret-entries';

/** Getters can make up objects without end. Those past this number are masked whole, since they were not checked. */
const MAX_OBJECTS = 100_000;

interface Visit {
  /** The object, or the short form that layouts print in its place. */
  source: object;
  /** What holds it, and under which key. An item of a list has none. */
  readonly holders: [parent: Visit | undefined, key: string | undefined][];
  container?: Container | undefined;
  entries: Entry[];
  /** What its `toJSON` gives, which may show fields that are private. */
  json?: Visit;
  /** What a user's serializer gives for an error. */
  serialized?: Visit;
  /** Set if a text that it gives of itself holds a secret: that text, masked. */
  maskedText?: string | undefined;
  copy?: object | string;
}

/** Each of `values`, or a copy if it is an object that holds a secret. */
export function redactObjects(values: readonly unknown[], rules: RedactionRules): unknown[] {
  return new Walk(rules).redact(values);
}

class Walk {
  readonly #visits = new Map<unknown, Visit>();
  /** Those that are copied with other entries. */
  readonly #changed = new Set<Visit>();
  #readCount = 0;

  constructor(private readonly rules: RedactionRules) {}

  redact(values: readonly unknown[]): unknown[] {
    for (const value of values)
      if (isObject(value) && value !== ContextData.EMPTY) this.#reach(value, undefined, undefined);
    for (const visit of this.#visits.values()) this.#read(visit);
    if (this.rules.keys.hasPaths) for (const visit of this.#visits.values()) this.#maskPaths(visit);
    this.#makeCopies();
    return values.map((value) => this.#copyOf(value));
  }

  #reach(source: object, parent: Visit | undefined, key: unknown): Visit {
    let visit = this.#visits.get(source);
    if (!visit) this.#visits.set(source, (visit = { source, holders: [], entries: [] }));
    visit.holders.push([parent, typeof key === 'string' && !Array.isArray(parent?.source) ? key : undefined]);
    return visit;
  }

  #read(visit: Visit): void {
    if (++this.#readCount > MAX_OBJECTS) return void (visit.maskedText = this.rules.mask);
    const form = shortFormOf(visit.source);
    if (!isObject(form)) return this.#checkTexts(visit, [String(form)]);
    // A plugin behind the policy may print all of an error, and no key covers all that a request leads to.
    const hangsOnError = form !== visit.source && visit.holders.some(([parent]) => isError(parent?.source));
    try {
      if (hangsOnError && httpKeyOf(visit.source)) this.#changed.add(visit);
      visit.source = form;
      visit.container = containerOf(form);
      if (!visit.container) return;
      visit.entries = visit.container.entries(form);
      this.#maskEntries(visit);
    } catch {
      // It refuses to be read, but `inspect` looks behind a proxy.
      this.#changed.delete(visit);
      visit.container = undefined;
      return void (visit.maskedText = this.rules.mask);
    }
    const json = jsonFormOf(form);
    if (isObject(json) && json !== form) visit.json = this.#reach(json, visit, undefined);
    const serialized = isError(form) ? serializedError(form) : form;
    if (serialized !== form) visit.serialized = this.#reach(serialized, visit, undefined);
    this.#checkTexts(visit, typeof json === 'string' ? [...ownTexts(form), json] : ownTexts(form));
  }

  #checkTexts(visit: Visit, texts: readonly string[]): void {
    for (const text of texts) {
      const masked = this.rules.maskText(text);
      if (masked !== text) return void (visit.maskedText = masked);
    }
  }

  #maskEntries(visit: Visit): void {
    const { source, entries } = visit;
    const secrets = secretEntries(source, entries, this.rules.keys);
    const isSecret = secrets.length > 0 ? new Set(secrets) : undefined;
    const message = isError(source) ? entries.find(([key]) => key === 'message') : undefined;
    const clearMessage = message?.[1];
    for (const entry of entries) {
      const [key, value] = entry;
      if (isObject(key)) this.#reach(key, visit, undefined);
      if (isSecret?.has(entry)) entry[1] = this.rules.mask;
      else if (isObject(value)) this.#reach(value, visit, key);
      else if (message && key === 'stack') entry[1] = this.#maskStack(value, clearMessage, message[1]);
      else entry[1] = this.rules.maskScalar(value);
      if (isSecret?.has(entry) || !Object.is(entry[1], value)) this.#changed.add(visit);
    }
  }

  /** A stack repeats the message, which must read there as it does by itself, whatever stands around it. */
  #maskStack(stack: unknown, message: unknown, maskedMessage: unknown): unknown {
    if (typeof stack !== 'string' || typeof message !== 'string' || message === maskedMessage)
      return this.rules.maskScalar(stack);
    return stack
      .split(message)
      .map((part) => this.rules.maskText(part))
      .join(String(maskedMessage));
  }

  /** It comes after the walk, since an object may stand under several keys. */
  #maskPaths(visit: Visit): void {
    const holders = new Set(visit.source instanceof ContextData ? [''] : visit.holders.map(([, key]) => key));
    for (const entry of visit.entries) {
      if (![...holders].some((holder) => this.rules.keys.hasPath(holder, entry[0]))) continue;
      entry[1] = this.rules.mask;
      this.#changed.add(visit);
    }
  }

  #makeCopies(): void {
    const changed = this.#changed;
    const addHolders = (visit: Visit): void => visit.holders.forEach(([parent]) => parent && changed.add(parent));
    changed.forEach(addHolders);
    // An object whose only secret is in its own text gives way to that text. An error must stay an error.
    for (const visit of this.#visits.values()) {
      if (visit.maskedText === undefined || changed.has(visit)) continue;
      if (visit.container && isError(visit.source)) changed.add(visit);
      else visit.copy = visit.maskedText;
      addHolders(visit);
    }
    changed.forEach(addHolders);

    const copied = [...changed].filter((visit) => visit.copy === undefined);
    for (const visit of copied) visit.copy = visit.container?.empty(visit.source) ?? this.rules.mask;
    const filled = copied.filter((visit) => visit.container);
    for (const visit of filled) this.#fill(visit, visit.copy as object);
    for (const { container, copy, maskedText } of filled) {
      container!.finish?.(copy as object);
      if (maskedText !== undefined) maskOwnTexts(copy as object, this.rules.maskText);
    }
  }

  #fill({ container, entries, source, json, serialized }: Visit, copy: object): void {
    const filling = entries.map(([key, value]): Entry => [this.#copyOf(key), this.#copyOf(value)]);
    container!.fill(copy, filling, source);
    if (json) Object.defineProperty(copy, 'toJSON', { value: () => json.copy ?? json.source, configurable: true });
    if (!serialized) return;
    const value = serialized.copy ?? serialized.source;
    Object.defineProperty(copy, SERIALIZED, { value: isObject(value) ? value : { value } });
  }

  #copyOf(value: unknown): unknown {
    return this.#visits.get(value)?.copy ?? value;
  }
}

function jsonFormOf(value: { toJSON?: () => unknown }): unknown {
  try {
    return value.toJSON?.();
  } catch {
    // A layout gets nothing out of it either.
    return undefined;
  }
}
