import type { LogEvent } from '../../../events/log-event';
import { parseTemplate } from '../../../lookups/template';
import type { Property } from '../../../plugins/pairs';
import type { PluginContext } from '../../../plugins/plugin-context';
import { isSecretName } from '../../../status/secret-names';

export const HTTP_TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const FRAMING_HEADERS = /^(content-length|transfer-encoding)$/i;

/** For each header that depends on the event, the results of its lookups that read the event. */
type EventValues = Readonly<Record<string, readonly string[]>>;

/**
 * The headers of a request. A queued record holds only what its event adds to them, because a record may be stored on
 * disk and the rest of a header may be a credential.
 */
export interface RequestHeaders {
  /** Returns the event's values as JSON. Events can share a request if this is the same for them. */
  readonly fromEvent?: (event: LogEvent) => string;
  /** The name of a header such as Authorization that depends on the event. Such records must not be stored. */
  readonly eventCredential?: string;
  /** The value of each header that is not a credential, split where it has a lookup that reads the event. */
  readonly templates?: ReadonlyMap<string, readonly string[]>;
  /** Returns the complete headers, given the result of `fromEvent`. */
  resolve(fromEvent: string | undefined): Record<string, string>;
}

export function compileHeaders(properties: readonly Property[], context: PluginContext): RequestHeaders {
  const headers = new Map<string, Header>();
  const credentials = new Set<string>();
  for (const { name, value, rawValue } of properties) {
    if (isSecretName(name) || looksUpSecret(rawValue)) credentials.add(name);
    if (!HTTP_TOKEN.test(name)) {
      // The name may be a whole header line with a token in it, so only its start is shown.
      context.error(`the Property that starts with "${/^[\w-]*/.exec(name)![0]}" has no valid header name`);
    } else if (FRAMING_HEADERS.test(name)) {
      context.warn(`the header ${name} is left out, since the body decides it`);
    } else if (value.includes('${') && rawValue.includes('${')) {
      headers.set(name, compileHeader(rawValue.replaceAll('$${', '${'), context));
    } else {
      headers.set(name, { eventLookups: [], parts: [() => value], template: [value] });
    }
  }
  const varying = [...headers].filter(([, { eventLookups }]) => eventLookups.length > 0);
  if (varying.length > 0) context.readsContext();
  const valuesOf = (event: LogEvent): EventValues =>
    Object.fromEntries(varying.map(([name, { eventLookups }]) => [name, eventLookups.map((each) => each(event))]));

  return {
    fromEvent: varying.length > 0 ? (event) => JSON.stringify(valuesOf(event)) : undefined,
    eventCredential: varying.find(([name, { hasEventSecret }]) => isSecretName(name) || hasEventSecret)?.[0],
    templates: new Map(
      [...headers].filter(([name]) => !credentials.has(name)).map(([name, { template }]) => [name, template]),
    ),
    resolve(fromEvent = '{}') {
      const values = JSON.parse(fromEvent) as EventValues;
      const resolved: Record<string, string> = {};
      for (const [name, { parts }] of headers)
        resolved[name] = headerValue(parts.map((part) => part(values[name])).join(''));
      return resolved;
    },
  };
}

interface Header {
  /** These run during the logging call. */
  readonly eventLookups: readonly ((event: LogEvent) => string)[];
  /** These run for each request. `values` is missing for an event that was queued before the header was configured. */
  readonly parts: readonly ((values: readonly string[] | undefined) => string)[];
  readonly template: readonly string[];
  readonly hasEventSecret?: boolean;
}

/** Whether a value has a lookup such as `${env:API_KEY}`. The name of a header does not always show what it holds. */
const looksUpSecret = (source: string): boolean =>
  [...source.matchAll(/\$\{(?:\w+:)?([\w.-]+)/g)].some(([, key]) => isSecretName(key!));

function compileHeader(source: string, { substitutor }: PluginContext): Header {
  const eventLookups: ((event: LogEvent) => string)[] = [];
  const template = [''];
  let hasEventSecret = false;
  const parts = parseTemplate(source).map((part): Header['parts'][number] => {
    if (typeof part === 'string') {
      template[eventLookups.length] += part;
      return () => part;
    }
    const lookUp = substitutor.compile(part.source);
    const { readsEvent, text } = substitutor.preview(part.source);
    // A preview does not count `date`, which also works without an event.
    if (!readsEvent && !/\$\{date:/i.test(part.source)) {
      template[eventLookups.length] += text;
      return () => lookUp();
    }
    template.push('');
    hasEventSecret ||= looksUpSecret(part.source);
    const index = eventLookups.push(lookUp) - 1;
    return (values) => values?.[index] ?? lookUp();
  });
  return { eventLookups, parts, template, hasEventSecret };
}

/**
 * Replaces control characters, since a line break would start another header. Node writes one byte per character, so
 * the value is passed as its UTF-8 bytes.
 */
export const headerValue = (text: string): string =>
  Buffer.from(text.replace(/[\0-\x1f\x7f]/g, ' ')).toString('latin1');
