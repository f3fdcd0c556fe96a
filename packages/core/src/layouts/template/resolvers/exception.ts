import { ContextData } from '@decaflog/context';
import type { LogEvent } from '../../../events/log-event';
import { errorProperties } from '../../../values/error-properties';
import { compileJavaRegex } from '../../../regex/java-regex';
import { EOL } from '../../../text/line-end';
import { writeJson } from '../../../messages/write-json';
import { causeChain, errorMessage, errorName, framesOf, renderStackTrace } from '../../stack-trace';
import { TemplateCompiler } from '../compile-template';
import { stackFrameResolvers } from '../stack-frame-resolvers';
import { concatenate, Reads } from '../pieces';
import { ABSENT, optionalValue, type Resolver, type ResolverFactory, type TemplateSettings } from '../resolver';
import type { ResolverOptions } from '../resolver-options';
import { entriesResolver } from './entries';

type ErrorWriter = (error: Error) => string;

const TRUNCATION = 'stackTrace.stringified.truncation';
/** The start of each line that introduces a further error. */
const NEXT_ERROR = /(?<=\n)(?=\t*(?:Caused by|Suppressed): )/;

function errorResolver(choose: (thrown: Error) => Error): ResolverFactory {
  return (options, settings) => {
    if (options.string('field') === 'properties') return propertiesResolver(options, settings, choose);
    const json = errorWriter(options, settings);
    if (!settings.stackTraceEnabled) return ABSENT;
    return optionalValue(
      Reads.THROWN,
      (event) => event.thrown,
      (thrown) => json(choose(thrown)),
    );
  };
}

export const exceptionResolver = errorResolver((thrown) => thrown);
export const exceptionRootCauseResolver = errorResolver((thrown) => causeChain(thrown).at(-1)!);

/**
 * Writes an error's properties, such as `code` and `status`, and takes the options of the `mdc` resolver. Log4j has no
 * such resolver, because Java's exceptions have no such properties.
 */
function propertiesResolver(
  options: ResolverOptions,
  settings: TemplateSettings,
  choose: (thrown: Error) => Error,
): Resolver {
  function entriesOf({ thrown }: LogEvent): ContextData {
    const properties = thrown && errorProperties(choose(thrown));
    return properties?.length ? ContextData.EMPTY.with(new Map(properties)) : ContextData.EMPTY;
  }
  const resolver = entriesResolver(options, settings, { reads: Reads.THROWN, rank: 0, entriesOf });
  return settings.stackTraceEnabled ? resolver : ABSENT;
}

function errorWriter(options: ResolverOptions, settings: TemplateSettings): ErrorWriter {
  const { escape } = settings;
  const field = options.oneOf('field', ['className', 'message', 'stackTrace', 'properties']);
  if (field === 'className') return (error) => writeJson(errorName(error), escape);
  if (field === 'message') return (error) => writeJson(errorMessage(error) || null, escape);
  // A `stringified` flag next to "field" is the older form of this option.
  const stringified = options.node('stackTrace.stringified') ?? options.flag('stringified') ?? false;
  return stringified === false ? framesWriter(options, settings) : traceWriter(options, settings);
}

function framesWriter(options: ResolverOptions, settings: TemplateSettings): ErrorWriter {
  const template = options.node('stackTrace.elementTemplate') ?? settings.stackTraceElementTemplate;
  const { pieces } = new TemplateCompiler(stackFrameResolvers, settings).value(
    template,
    `${options.jsonPath}'s frames, $`,
  );
  const frameJson = concatenate(pieces);
  return (error) => {
    const frames = framesOf(error);
    return frames.length > 0 ? `[${frames.map((frame) => frameJson(frame)).join(',')}]` : 'null';
  };
}

function traceWriter(options: ResolverOptions, { escape, truncatedStringSuffix }: TemplateSettings): ErrorWriter {
  const suffix = options.string(`${TRUNCATION}.suffix`) ?? truncatedStringSuffix;
  const texts = options.strings(`${TRUNCATION}.pointMatcherStrings`);
  const regexes = options
    .strings(`${TRUNCATION}.pointMatcherRegexes`)
    .map((source) => options.compiling('pointMatcherRegexes', () => compileJavaRegex(source, { flags: 's' })));
  if (texts.length + regexes.length === 0) return (error) => writeJson(renderStackTrace(error), escape);

  function cutPoint(section: string, from: number): number | undefined {
    for (const text of texts) {
      const at = section.indexOf(text, from);
      if (at > 0) return at + text.length;
    }
    for (const regex of regexes) {
      const match = regex.exec(section.slice(from));
      if (match) return from + match.index + match[0].length;
    }
    return undefined;
  }

  function truncate(section: string, index: number): string {
    const end = cutPoint(section, index === 0 ? 0 : section.indexOf(':') + 1);
    return end ? section.slice(0, end) + EOL + suffix : section;
  }

  // As in Log4j, a section that is left whole is followed by an empty line.
  return (error) => writeJson(renderStackTrace(error).split(NEXT_ERROR).map(truncate).join(EOL), escape);
}
