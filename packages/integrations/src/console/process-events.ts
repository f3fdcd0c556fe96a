import { FormattedMessage, isError, logVia, toText } from '@decaflog/decaflog/tooling';
import { getLogger, Level, LogManager } from 'decaflog';
import { errorOnce } from '../error-once';
import { findWarningPrinter } from '../platform/warning-printer';

interface Warning extends Error {
  readonly code?: string;
  readonly detail?: unknown;
}

/** Node's flags for warnings, which are missing from its type declarations. */
const flags = process as { noDeprecation?: boolean; traceDeprecation?: boolean; traceProcessWarnings?: boolean };

/** Logs Node's warnings instead of letting Node print them. */
export function logWarnings(): void {
  const printer = findWarningPrinter();
  if (!printer) return;
  const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const disabled = Array.from(options.matchAll(/--disable-warning[= ]+"?([^\s"]+)/g), (match) => match[1]);

  process.off('warning', printer).prependListener('warning', (warning: Warning) => {
    if (!isError(warning)) return;
    const { name, code, message, detail } = warning;
    const deprecation = name === 'DeprecationWarning';
    if (disabled.includes(name) || disabled.includes(code) || (deprecation && flags.noDeprecation)) return;
    const text = `${code ? `[${code}] ` : ''}${name}: ${message}${typeof detail === 'string' ? `\n${detail}` : ''}`;
    const traced = flags.traceProcessWarnings || (deprecation && flags.traceDeprecation);
    report(Level.WARN, ...(traced ? [warning] : []), text);
  });
}

/** Logs uncaught errors. It only monitors them, so Node still prints its report and exits with the usual status. */
export function logUncaughtErrors(): void {
  process.on('uncaughtExceptionMonitor', (thrown: unknown, origin) => {
    const handled = process.listenerCount('uncaughtException') > 0 || process.hasUncaughtExceptionCaptureCallback();
    const text = origin === 'unhandledRejection' ? 'Unhandled rejection' : 'Uncaught exception';
    // Use a message object instead of a format string, so that `log4j2.messageFactory` cannot change the result.
    const args = isError(thrown)
      ? [text, thrown]
      : [new FormattedMessage(([value]) => `${text}: ${toText(value)}`, [thrown])];
    report(handled ? Level.ERROR : Level.FATAL, ...args);
    // If this was the first event, the shutdown listeners were installed too late to see this error, so flush here.
    void LogManager.flush();
  });
}

/** Logs without throwing, because an appender with `ignoreExceptions="false"` must not change how the process ends. */
function report(level: Level, ...args: unknown[]): void {
  try {
    logVia(getLogger('process'), report, level, ...args);
  } catch (thrown) {
    errorOnce(`An event of the logger "process" was lost: ${toText(thrown)}`);
  }
}
