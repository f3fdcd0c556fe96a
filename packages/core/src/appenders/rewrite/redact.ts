// Visits everything that a layout could print of some values, and copies only the objects on the path to a secret. It
// iterates over collections that grow meanwhile, because recursion would overflow the stack on a deeply nested object.
import { ContextData } from '@decaflog/context';
import { SERIALIZED, serializedError, shortFormOf } from '../../values/serializers';
import { httpKeyOf } from '../../values/short-forms/network-forms';
import { isError, isObject } from '../../values/value-kinds';
import { containerOf, type Container, type Entry } from './containers';
import { maskOwnTexts, ownTexts } from './own-text';
import type { RedactionRules } from './redaction-rules';
import { isSecretItem, isSecretMember } from './secret-entries';

/** Getters can create objects endlessly. Objects beyond this number are not checked, so they are masked entirely. */
const MAX_OBJECTS = 100_000;

interface Visit {
  /** The object, or the short form that layouts print in its place. */
  source: object;
  /** The objects that contain it, each with the key that it has there. An item of an array has no key. */
  readonly holders: [parent: Visit | undefined, key: string | undefined][];
  container?: Container | undefined;
  entries: Entry[];
  /** The result of its `toJSON`, which may reveal private fields. */
  json?: Visit;
  /** The result of a user's serializer, for an error. */
  serialized?: Visit;
  /** If its own `toString` or `toJSON` returns a string with a secret, this is that string, masked. */
  maskedText?: string | undefined;
  copy?: object | string;
}

/** Returns `values` with each object that contains a secret replaced by a masked copy. */
export function redactObjects(values: readonly unknown[], rules: RedactionRules): unknown[] {
  return new Walk(rules).redact(values);
}

class Walk {
  readonly #visits = new Map<unknown, Visit>();
  /** The objects that have to be copied, because an entry changed. */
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
    // A later plugin may print a whole error, and no list of keys covers everything that is reachable from an HTTP
    // request attached to it. So the copy of the error gets the request's short form.
    const isAttachedToError = form !== visit.source && visit.holders.some(([parent]) => isError(parent?.source));
    try {
      if (isAttachedToError && httpKeyOf(visit.source)) this.#changed.add(visit);
      visit.source = form;
      visit.container = containerOf(form);
      if (!visit.container) return;
      visit.entries = visit.container.entries(form);
      this.#maskEntries(visit);
    } catch {
      // The object throws when it is read, but `inspect` could still see through a proxy. So it is masked entirely.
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
    const sibling = (key: string): unknown => entries.find((entry) => entry[0] === key)?.[1];
    const secrets = entries.filter(([key, value]) =>
      Array.isArray(source)
        ? isSecretItem(source, key, this.rules.keys)
        : isSecretMember(key, value, sibling, this.rules.keys),
    );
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

  /** A stack trace repeats the error's message. That part must be masked exactly as the message itself was. */
  #maskStack(stack: unknown, message: unknown, maskedMessage: unknown): unknown {
    if (typeof stack !== 'string' || typeof message !== 'string' || message === maskedMessage)
      return this.rules.maskScalar(stack);
    return stack
      .split(message)
      .map((part) => this.rules.maskText(part))
      .join(String(maskedMessage));
  }

  /** Masks keys such as `user.password`. This runs after the walk, when all of an object's parents are known. */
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
    // An object whose only secret is in its own string form is replaced by that string, masked. An error stays an
    // error.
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
    // The method would throw for a layout too, so nothing can leak through it.
    return undefined;
  }
}
