/**
 * A number that is kept as its digits, because converting it to a double might round it or change how it is written.
 */
export class JsonNumber {
  constructor(readonly digits: string) {}

  toString(): string {
    return this.digits;
  }
}

/**
 * A JSON object. Unlike a plain object, a Map keeps the order of keys such as `1`, and treats `__proto__` as an
 * ordinary key.
 */
export type JsonObject = Map<string, JsonNode>;

/** A finite JSON value: no cycles, and no code that runs when it is read. */
export type JsonNode = string | number | boolean | null | JsonNumber | JsonNode[] | JsonObject;

/** An object of the entries that are not undefined. */
export function objectOf(entries: Readonly<Record<string, JsonNode | undefined>>): JsonObject {
  const object: JsonObject = new Map();
  for (const key of Object.keys(entries)) {
    const value = entries[key];
    if (value !== undefined) object.set(key, value);
  }
  return object;
}
