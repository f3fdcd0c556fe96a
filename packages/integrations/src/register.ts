// The entry point for `node --import decaflog/register` or `--require`. The configuration is not read until the first
// event is logged, so the application can still set properties and register plugins.
import { redirectConsole } from './console/redirect-console';
import { logUncaughtErrors, logWarnings } from './console/process-events';

/** This flag is stored on the console itself, so that a second copy of the package sees it. */
const REGISTERED = Symbol.for('decaflog.registered');

if (!(REGISTERED in console)) {
  Object.defineProperty(console, REGISTERED, { value: true });
  redirectConsole();
  logWarnings();
  logUncaughtErrors();
}
