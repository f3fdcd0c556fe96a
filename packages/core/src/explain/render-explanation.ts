import type { Step } from './trace';

/** Decorates a part of the tree, for example with colours. `role` is a step's result, `place` or `output`. */
export type Paint = (text: string, role: NonNullable<Step['result']> | 'place' | 'output') => string;

interface RenderOptions {
  readonly paint?: Paint;
  /** How a file's path is shown; its base name unless given. */
  readonly showFile?: (file: string) => string;
}

export function renderExplanation(heading: string, steps: readonly Step[], options: RenderOptions = {}): string {
  const { paint = (text) => text, showFile = (file) => file.replace(/^.*[\\/]/, '') } = options;
  const place = ({ position }: Step): string => (position ? `${showFile(position.file)}:${position.line}` : '');
  const lines = [heading];
  const written: string[] = [];
  const held: string[] = [];
  const denials = new Set<string>();

  const add = (siblings: readonly Step[], indent: string, inFilter: boolean): void => {
    siblings.forEach((step, index) => {
      const last = index === siblings.length - 1;
      const below = indent + (last ? '   ' : '│  ');
      const where = step.position ? ` ${paint(`(${place(step)})`, 'place')}` : '';
      const result = step.result ? ` ${paint(step.result, step.result)}` : '';
      lines.push(
        `${indent}${last ? '└─' : '├─'} ${step.label}${where}${result}${step.reason ? `: ${step.reason}` : ''}`,
      );
      if (step.result === 'WRITE') written.push(`"${step.appender}"`);
      if (step.result === 'HOLD') held.push(`"${step.appender}"`);
      if (step.result === 'DENY' && !inFilter) {
        const cause = denyingFilter(step);
        denials.add(cause.label + (cause.position ? ` (${place(cause)})` : ''));
      }
      add(step.steps, below, inFilter || step.kind === 'filter');
      for (const line of step.output?.trimEnd().split(/\r?\n/) ?? []) lines.push(below + paint(`> ${line}`, 'output'));
    });
  };
  add(steps, '', false);

  if (written.length > 0) lines.push(`${paint('Logged', 'WRITE')} by ${countRepeats(written).join(', ')}.`);
  if (held.length > 0) lines.push(`${paint('Held', 'HOLD')} by ${countRepeats(held).join(', ')}.`);
  if (written.length + held.length === 0) {
    const cause = denials.size > 0 ? ` by ${[...denials].join(', ')}` : ': it reaches no appender';
    lines.push(`${paint('Dropped', 'DENY')}${cause}.`);
  }
  return lines.join('\n');
}

/** Finds the filter that denied the event inside a composite filter. */
function denyingFilter(step: Step): Step {
  const last = step.steps.at(-1);
  return step.kind === 'filter' && last?.result === 'DENY' ? denyingFilter(last) : step;
}

/**
 * Lists each appender once, and says how often it was reached, so that a line duplicated by additivity is easy to spot.
 */
function countRepeats(names: readonly string[]): string[] {
  return [...new Set(names)].map((name) => {
    const count = names.filter((other) => other === name).length;
    return count === 1 ? name : `${name} ${count === 2 ? 'twice' : `${count} times`}`;
  });
}
