import { createStdoutAppender } from '../appenders/console/console';
import { definePlugin } from '../plugins/define-plugin';
import { optional } from '../plugins/elements';

export const terminalConsole = definePlugin({
  kind: 'appender',
  name: 'TerminalConsole',
  description: 'Writes to standard output, as the TerminalConsoleAppender library does.',
  javaArtifact: 'net.minecrell:terminalconsoleappender',
  elements: { layout: optional('layout', 'The format; `%m%n` if there is none') },
  create({ layout }, context) {
    const chosen = layout ?? context.create('layout', 'PatternLayout', { pattern: '%m%n' });
    // The Java appender prints the record as a string, so the layout's charset has no effect.
    return chosen && createStdoutAppender(chosen, undefined);
  },
});
