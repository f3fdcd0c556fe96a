import type { LogEvent } from '../../events/log-event';
import { eventText } from '../event-fields';
import { Reads } from './pieces';
import { computedString, constant, type ResolverFactory, type ResolverSet } from './resolver';
import { caseConverterResolver } from './resolvers/case-converter';
import { counterResolver } from './resolvers/counter';
import { mapResolver, mdcResolver } from './resolvers/entries';
import * as fields from './resolvers/event-fields';
import { exceptionResolver, exceptionRootCauseResolver } from './resolvers/exception';
import { messageParameterResolver, messageResolver, patternResolver } from './resolvers/message';
import { timestampResolver } from './resolvers/timestamp';

export const eventResolvers: ResolverSet<LogEvent> = {
  resolvers: new Map<string, ResolverFactory>([
    ['caseConverter', (options, settings) => caseConverterResolver(options, settings, eventResolvers)],
    ['counter', counterResolver],
    ['endOfBatch', fields.endOfBatchResolver],
    ['exception', exceptionResolver],
    ['exceptionRootCause', exceptionRootCauseResolver],
    ['level', fields.levelResolver],
    ['logger', fields.loggerResolver],
    ['main', fields.mainResolver],
    ['map', mapResolver],
    ['marker', fields.markerResolver],
    ['mdc', mdcResolver],
    ['message', messageResolver],
    ['messageParameter', messageParameterResolver],
    ['ndc', fields.ndcResolver],
    ['pattern', patternResolver],
    ['source', fields.sourceResolver],
    ['thread', fields.threadResolver],
    ['timestamp', timestampResolver],
  ]),
  lookUp(text, { context, escape }) {
    const resolve = eventText(text, context);
    // Reading the host name takes a system call, so it is read only once, as in Log4j.
    if (text === '${hostName}') return constant(`"${escape(resolve())}"`);
    return computedString(Reads.ANYTHING, (event) => escape(resolve(event)));
  },
};
