import type { LogEvent } from '../events/log-event';
import { ParameterizedMessage, SimpleMessage } from '../messages/message';
import { toText } from '../values/to-text';
import { definePlugin } from '../plugins/define-plugin';
import { one } from '../plugins/elements';
import { scriptKind, ScriptLogger } from '../scripts/script';
import { matchResults } from './filter';
import { quote } from './reasons';

export const scriptFilter = definePlugin({
  kind: 'filter',
  name: 'ScriptFilter',
  description: 'Matches events for which a script returns true.',
  attributes: matchResults,
  elements: { script: one(scriptKind, 'A Script, ScriptFile or ScriptRef') },
  traits: { decidesBy: 'match' },
  create({ script, onMatch, onMismatch }, context) {
    context.readsContext();
    let explained: unknown;
    return {
      filter(event) {
        const result = script.run(event.stage === 'routed' ? { logEvent: event } : callBindings(event));
        if (event.trace) explained = result;
        return result === true ? onMatch : onMismatch;
      },
      reason() {
        if (explained === undefined) return `the script "${script.name}" failed`;
        const result = typeof explained === 'boolean' ? explained : `${quote(toText(explained))}, which is no boolean`;
        return `the script "${script.name}" returned ${result}`;
      },
    };
  },
});

/** A context-wide script sees the call as it was made: placeholders are not filled in, and an error is still a parameter. */
function callBindings(event: LogEvent): Record<string, unknown> {
  const { loggerName, level, marker } = event;
  const message = event.stage === 'probe' ? null : event.message;
  const filled = message instanceof ParameterizedMessage && event.richMessage === undefined;
  return {
    logger: new ScriptLogger(loggerName),
    loggerName,
    level,
    marker,
    message: filled ? new SimpleMessage(message.format) : (message ?? new SimpleMessage('null')),
    parameters: filled ? message.parameters : null,
    throwable: filled ? null : event.thrown,
  };
}
