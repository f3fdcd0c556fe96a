import type { Paint } from '@decaflog/core';
import { explainEvent, renderExplanation } from '@decaflog/decaflog/tooling';
import type { Step } from 'decaflog';
import { stripVTControlCharacters } from 'node:util';
import { collectStatus, inspectLive } from '../inspect/inspect';
import { stdout } from '../output/terminal';
import { printable, showFile } from '../output/text';
import type { Secrets } from '../inspect/secrets';
import { defineCommand, Exit, UsageError } from './command';
import { describeEvent, eventOptions } from './describe-event';
import { printProblems } from './print-problems';
import { readSources } from './read-sources';

const STYLES = {
  ACCEPT: 'green',
  PASS: 'green',
  WRITE: 'green',
  NEUTRAL: 'yellow',
  HOLD: 'yellow',
  DENY: 'red',
  place: 'dim',
  output: 'cyan',
} as const;

const paint: Paint = (text, role) => stdout.paint(text, STYLES[role]);

export const explain = defineCommand({
  name: 'explain',
  summary: 'Shows the way of an event, and why it is logged or dropped',
  operands: '[FILE]',
  details: `The event goes through the real loggers, filters and layouts, so scripts run.
Nothing is written or sent. Exits with 0 whether the event is logged or dropped,
1 if the file cannot be loaded, and 2 for invalid arguments.`,
  options: { ...eventOptions, format: { choices: ['text', 'json'], help: 'text unless given' } },
  examples: [
    'log4j2.xml --logger com.acme.orders --level DEBUG --context loginId=ada',
    '--level INFO --marker AUDIT --map eventId=Login',
    '--level ERROR --message "Payment failed" --error timeout --at 03:00',
  ],
  run([file], given) {
    if (given.level === undefined) throw new UsageError('explain needs --level, such as --level DEBUG');
    const inspection = inspectLive(readSources(file));
    const { model, secrets } = inspection;
    if (!model) {
      printProblems(inspection);
      return Exit.failed;
    }
    const event = describeEvent(given);
    const route = model.hierarchy.pipelineFor(event.loggerName);
    const { logged, steps } = collectStatus(inspection.report, () => explainEvent(route, event));
    printProblems(inspection);

    if (given.format === 'json') {
      stdout.print(JSON.stringify({ logged, steps: steps.map((step) => toJson(step, secrets)) }, undefined, 2));
    } else {
      const heading = `${event.level.name} on ${event.loggerName ? `"${printable(event.loggerName)}"` : 'the root logger'}`;
      stdout.print(
        renderExplanation(
          heading,
          steps.map((step) => toShown(step, secrets)),
          { paint, showFile },
        ),
      );
    }
    return Exit.done;
  },
});

function withoutSecrets({ label, reason, appender, output }: Step, secrets: Secrets, clean = (text: string) => text) {
  const hide = (text: string): string => clean(secrets.hide(text));
  return {
    label: hide(label),
    reason: reason && hide(reason),
    appender: appender && hide(appender),
    output: output && secrets.hideValues(output),
  };
}

function toJson(step: Step, secrets: Secrets): object {
  const { kind, position, result, steps } = step;
  const place = position && { file: showFile(position.file), line: position.line, column: position.column };
  return {
    kind,
    ...place,
    result,
    ...withoutSecrets(step, secrets),
    steps: steps.map((each) => toJson(each, secrets)),
  };
}

function toShown(step: Step, secrets: Secrets): Step {
  const texts = withoutSecrets(step, secrets, printable);
  // The layout's own colours are kept only if our output is coloured too.
  if (!stdout.colored) texts.output &&= stripVTControlCharacters(texts.output);
  return { ...step, ...texts, steps: step.steps.map((each) => toShown(each, secrets)) };
}
