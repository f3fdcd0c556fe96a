// Writes an application's value as JSON. The result is always that of `writeJson(toJsonNode(value))`, but object
// literals and arrays are written directly, without building the nodes first.
import { escapeJson, type Escape } from '../text/escape-json';
import { MemberLabels, NOTHING, QUOTED, UNQUOTED, type Previous } from '../text/member-labels';
import { numberText } from '../values/number-text';
import { hasNoShortForm } from '../values/serializers';
import { failureText, isObject, isPlainObject } from '../values/value-kinds';
import { Conversion, CUT, toJsonNode } from './to-json-node';
import { writeJson } from './write-json';

const { hasOwnProperty } = Object.prototype;

/** Returns a function that writes any value as JSON, and never throws. */
export function createJsonWriter(escape: Escape): (value: unknown) => string {
  const label = (key: string): string => `"${escape(key)}":`;
  const labels = new MemberLabels({ open: '{', separator: ',', close: '}', empty: '{}', quote: '"', label });
  return (value) => (isObject(value) ? new DirectConversion(escape, labels).write(value) : scalarJson(value, escape));
}

/** Writes any value as JSON. Never throws. */
export const jsonOf = createJsonWriter(escapeJson);

function scalarJson(value: unknown, escape: Escape): string {
  if (typeof value === 'number' && Number.isFinite(value)) return numberText(value);
  if (typeof value === 'boolean') return value ? 'true' : 'false';
  return writeJson(toJsonNode(value), escape);
}

function isWrittenAsItIs(value: object): boolean {
  try {
    const hasToJson = (value as { toJSON?: unknown }).toJSON !== undefined;
    return (Array.isArray(value) || isPlainObject(value)) && !hasToJson && hasNoShortForm(value);
  } catch {
    return false;
  }
}

class DirectConversion extends Conversion {
  constructor(
    private readonly escape: Escape,
    private readonly labels: MemberLabels,
  ) {
    super(false);
  }

  write(value: unknown): string {
    if (isObject(value) && (!this.mayEnter(value) || !isWrittenAsItIs(value)))
      return writeJson(this.convert(value), this.escape);
    this.valuesLeft--;
    if (!isObject(value)) return scalarJson(value, this.escape);
    this.parents.push(value);
    try {
      return Array.isArray(value) ? this.writeItems(value) : this.writeMembers(value as Record<string, unknown>);
    } catch (thrown) {
      return writeJson(failureText(thrown), this.escape);
    } finally {
      this.parents.pop();
    }
  }

  private writeItems(items: readonly unknown[]): string {
    let text = '';
    for (const item of items) {
      text += text === '' ? '[' : ',';
      if (this.valuesLeft <= 0) return `${text}${writeJson(CUT, this.escape)}]`;
      text += this.write(item);
    }
    return text === '' ? '[]' : text + ']';
  }

  private writeMembers(object: Record<string, unknown>): string {
    const { labels, escape } = this;
    let text = '';
    let previous: Previous = NOTHING;
    for (const key in object) {
      if (!hasOwnProperty.call(object, key)) continue;
      if (this.valuesLeft <= 0) return text + labels.before(CUT, previous, true) + escape(CUT) + labels.end(QUOTED);
      let value: unknown;
      try {
        value = object[key];
      } catch (thrown) {
        value = failureText(thrown);
      }
      if (typeof value === 'string') {
        this.valuesLeft--;
        text = text + labels.before(key, previous, true) + escape(value);
        previous = QUOTED;
      } else if (value !== undefined && typeof value !== 'function') {
        text = text + labels.before(key, previous, false) + this.write(value);
        previous = UNQUOTED;
      }
    }
    return text + labels.end(previous);
  }
}
