import type { Finding } from '../rules/finding';
import type { Secrets } from '../inspect/secrets';
import type { Terminal } from './terminal';
import { printable, showFile } from './text';

const STYLES = { error: 'red', warning: 'yellow', note: 'cyan' } as const;
const WIDTH = 160;

/**
 * Formats a finding like a compiler diagnostic: the position and message, then the source line with a caret below it.
 */
export function renderFinding(
  { severity, rule, message, position }: Finding,
  secrets: Secrets,
  { paint }: Terminal,
): string {
  const place = printable(`${showFile(position.file)}:${position.line}:${position.column}:`);
  const text = printable(secrets.hide(message));
  const head = `${paint(place, 'bold')} ${paint(`${severity}:`, STYLES[severity])} ${text} ${paint(`[${rule}]`, 'dim')}`;
  const quoted = secrets.quote(position);
  if (!quoted) return head;

  const [before, after] = [printable(quoted.before).trimStart(), printable(quoted.after).trimEnd()];
  const left =
    before.length + after.length > WIDTH && before.length > WIDTH / 2 ? `…${before.slice(-WIDTH / 2)}` : before;
  const right = left.length + after.length > WIDTH ? `${after.slice(0, WIDTH - left.length)}…` : after;
  const gutter = (label: string): string => paint(`${label.padStart(5)} |`, 'dim');
  const mark = ' '.repeat(left.length) + paint('^', STYLES[severity]);
  return [head, `${gutter(String(position.line))} ${left}${right}`, `${gutter('')} ${mark}`].join('\n');
}
