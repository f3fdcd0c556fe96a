import type { LogEvent } from '../../../events/log-event';
import { MapMessage } from '../../../messages/map-message';
import { ObjectMessage } from '../../../messages/message';
import { StructuredDataMessage } from '../../../messages/structured-data-message';
import { toJsonNodeWithErrorStrings } from '../../../messages/to-json-node';
import { writeJson } from '../../../messages/write-json';
import type { Escape } from '../../../text/escape-json';
import { compilePattern } from '../../pattern/compile-pattern';
import { Reads } from '../pieces';
import { computed, computedString, type ResolverFactory } from '../resolver';
import { valueWriter } from './entries';

const parameterJson = (value: unknown, escape: Escape): string => writeJson(toJsonNodeWithErrorStrings(value), escape);

export const messageResolver: ResolverFactory = (options, { escape, maxStringLength }) => {
  const fallbackKey = options.string('fallbackKey');
  function escapedText(event: LogEvent): string {
    const { text } = event;
    return text.length <= maxStringLength && event.isPlain ? text : escape(text);
  }
  if (options.flag('stringified')) {
    if (fallbackKey !== undefined) options.fail('"fallbackKey" and "stringified" exclude each other');
    return computedString(Reads.MESSAGE, escapedText);
  }
  const [open, close] = fallbackKey === undefined ? ['"', '"'] : [`{"${escape(fallbackKey)}":"`, '"}'];
  return computed(Reads.MESSAGE, (event) => {
    const message = event.richMessage;
    if (message instanceof ObjectMessage) return parameterJson(message.value, escape);
    const isMap = message instanceof MapMessage && !(message instanceof StructuredDataMessage);
    return isMap ? message.getFormattedMessage(['JSON']) : open + escapedText(event) + close;
  });
};

export const messageParameterResolver: ResolverFactory = (options, { escape }) => {
  const json = options.flag('stringified')
    ? valueWriter(options, escape)
    : (value: unknown) => parameterJson(value, escape);
  const index = options.integer('index');
  if (index !== undefined && index < 0) options.fail('"index" must not be negative');
  return computed(Reads.MESSAGE, (event) => {
    const parameters = event.message.getParameters() ?? [];
    if (index === undefined) return `[${Array.from(parameters, json).join(',')}]`;
    return index < parameters.length ? json(parameters[Number(index)]) : 'null';
  });
};

export const patternResolver: ResolverFactory = (options, { context, escape, stackTraceEnabled }) => {
  const pattern = options.string('pattern') ?? '';
  if (!pattern.trim()) options.fail('"pattern" is missing or blank');
  const alwaysWriteExceptions = options.flag('stackTraceEnabled') ?? stackTraceEnabled;
  const format = options.compiling('pattern', () => compilePattern(pattern, context, { alwaysWriteExceptions }));
  return computedString(Reads.ANYTHING, (event) => escape(format(event)));
};
