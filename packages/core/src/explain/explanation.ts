import type { LogEvent } from '../events/log-event';
import type { Pipeline } from '../loggers/pipeline';
import { stepsWithoutSecrets } from './hide-secrets';
import { renderExplanation } from './render-explanation';
import { Trace, type Step } from './trace';

/** Every decision that was made about an event. As a string, it is a tree with one line for each decision. */
export interface Explanation {
  /** Whether any appender would write the event. */
  readonly logged: boolean;
  /** The steps that would write it, in order. */
  readonly writes: readonly Step[];
  readonly steps: readonly Step[];
  toString(): string;
}

export const allSteps = (steps: readonly Step[]): Step[] => steps.flatMap((step) => [step, ...allSteps(step.steps)]);

/** Sends the event through the real pipeline with a Trace attached, so that nothing is written and no state changes. */
export function explainEvent(pipeline: Pipeline, event: LogEvent): Explanation {
  const trace = (event.trace = new Trace());
  pipeline.dispatch(event);
  const steps = stepsWithoutSecrets(trace.steps, event);
  const writes = allSteps(steps).filter(({ result }) => result === 'WRITE');
  const heading = `${event.level.name} on ${event.loggerName ? `"${event.loggerName}"` : 'the root logger'}`;
  return { logged: writes.length > 0, writes, steps, toString: () => renderExplanation(heading, steps) };
}
