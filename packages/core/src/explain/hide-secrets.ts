import type { ContextData } from '@decaflog/context';
import { entryText } from '../events/context-text';
import type { LogEvent } from '../events/log-event';
import { quote } from '../filters/reasons';
import { messageEntries } from '../layouts/event-fields';
import { hideKnownSecrets, hideSecrets } from '../status/known-secrets';
import { redactedEvent } from '../status/redactions';
import type { Step } from './trace';

/**
 * Masks secrets in the steps, because filters and the Routing appender quote the event as it was before redaction. A
 * step's `output` is left as its appender would write it, so that it shows whether redaction works; only the
 * configuration's own passwords are removed from it.
 */
export function stepsWithoutSecrets(steps: readonly Step[], event: LogEvent): Step[] {
  const replacements = redactedValues(event);
  const hide = (text: string): string =>
    hideSecrets(replacements.reduce((result, [clear, masked]) => result.replaceAll(clear, () => masked), text));
  const withoutSecrets = (step: Step): Step => ({
    ...step,
    label: step.kind === 'note' ? hide(step.label) : hideKnownSecrets(step.label),
    ...(step.reason && { reason: hide(step.reason) }),
    ...(step.output && { output: hideKnownSecrets(step.output) }),
    steps: step.steps.map(withoutSecrets),
  });
  return steps.map(withoutSecrets);
}

/**
 * The strings of the event that redaction changes. Each pair has a string as a step would quote it, before and after
 * redaction.
 */
function redactedValues(event: LogEvent): [clear: string, masked: string][] {
  const redacted = redactedEvent(event);
  if (redacted === event) return [];
  const entries = (clear: ContextData | undefined, masked: ContextData | undefined): [string, string][] =>
    clear?.keys.map((key) => [entryText(clear, key) ?? '', (masked && entryText(masked, key)) ?? redacted.text]) ?? [];
  const texts: [string, string][] = [
    [event.text, redacted.text],
    [event.message.getFormat(), redacted.message.getFormat()],
    ...entries(event.contextData, redacted.contextData),
    ...entries(messageEntries(event), messageEntries(redacted)),
  ];
  return texts
    .filter(([clear, masked]) => clear !== '' && clear !== masked)
    .flatMap(([clear, masked]): [string, string][] => [
      [quote(clear), quote(masked)],
      [JSON.stringify(clear), JSON.stringify(masked)],
    ]);
}
