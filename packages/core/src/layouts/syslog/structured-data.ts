import type { ContextData } from '@decaflog/context';
import type { LogEvent } from '../../events/log-event';
import { StructuredDataMessage } from '../../messages/structured-data-message';
import { toText } from '../../values/to-text';
import { replaceEach } from '../../text/replace-each';
import { inHashOrder } from '../hash-order';
import type { Formatter } from '../pattern/converter';
import type { LoggerFields } from './logger-fields';

interface StructuredDataOptions {
  readonly enterpriseNumber: string;
  /** The whole id of the element for context data. */
  readonly contextId: string;
  readonly includeMDC: boolean;
  readonly acceptsContextKey: (key: string) => boolean;
  readonly mdcPrefix: string;
  readonly eventPrefix: string;
  readonly loggerFields: readonly LoggerFields[];
  readonly escapeLineBreaks: (text: string) => string;
}

interface Element {
  readonly prefix: string;
  readonly parameters: Map<string, string>;
  readonly discardIfEmpty: boolean;
}

/** RFC 5424, 6.3: a name is printable ASCII but for `=`, `]` and `"`. */
const safeName = (name: string): string => replaceEach(name, /[^!-~]|[=\]"]/g, '?') || '?';

/** The STRUCTURED-DATA field of an RFC 5424 record. */
export function compileStructuredData(options: StructuredDataOptions): Formatter {
  const { enterpriseNumber, contextId, includeMDC, acceptsContextKey, mdcPrefix, eventPrefix } = options;
  const configured = new Map(
    options.loggerFields.filter(({ fields }) => fields.size > 0).map((group) => [group.id ?? contextId, group]),
  );

  function collect(event: LogEvent): Map<string, Element> {
    const elements = new Map<string, Element>();
    for (const [id, { fields, discardIfAllFieldsAreEmpty }] of configured) {
      const parameters = new Map(Array.from(fields, ([key, format]) => [key, format(event)]));
      elements.set(id, { prefix: eventPrefix, parameters, discardIfEmpty: discardIfAllFieldsAreEmpty });
    }
    if (includeMDC && event.contextData.size > 0) merge(elements, contextId, mdcPrefix, event.contextData);
    const message = event.richMessage;
    if (message instanceof StructuredDataMessage) {
      const id = safeName(`${message.id.name}@${message.id.enterpriseNumber ?? enterpriseNumber}`);
      merge(elements, id, eventPrefix, message.data);
    }
    return elements;
  }

  function print(id: string, { prefix, parameters, discardIfEmpty }: Element): string {
    if (discardIfEmpty && ![...parameters.values()].some(Boolean)) return '';
    let text = `[${safeName(id)}`;
    for (const key of [...parameters.keys()].sort()) {
      if (id === contextId && !acceptsContextKey(key)) continue;
      const value = options.escapeLineBreaks(replaceEach(parameters.get(key)!, /["\]\\]/g, (char) => `\\${char}`));
      text += ` ${safeName(prefix + (key.slice(0, 32) || '?'))}="${value}"`;
    }
    return `${text}]`;
  }

  return (event) => {
    const elements = collect(event);
    const ids = inHashOrder([...elements.keys()], 16);
    // Log4j omits the dash when it has discarded every element, so receivers parse the message as structured data. We
    // always write it.
    return ids.map((id) => print(id, elements.get(id)!)).join('') || '-';
  };
}

function merge(elements: Map<string, Element>, id: string, prefix: string, { keys, values }: ContextData): void {
  const element = elements.get(id) ?? { prefix, parameters: new Map<string, string>(), discardIfEmpty: false };
  elements.set(id, element);
  for (const [index, key] of keys.entries()) {
    const value = values[index];
    if (value !== null && value !== undefined) element.parameters.set(key, toText(value));
  }
}
