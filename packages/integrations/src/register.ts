// For `node --import decaflog/register` or `--require`. The configuration is read when the first thing is logged, so
// the application can still set properties and register plugins.
import { routeConsole } from './console/route-console';
import { routeUncaughtErrors, routeWarnings } from './console/route-process';

/** On the console itself, so that a second copy of the package finds it. */
const REGISTERED = Symbol.for('decaflog.registered');

if (!(REGISTERED in console)) {
  Object.defineProperty(console, REGISTERED, { value: true });
  routeConsole();
  routeWarnings();
  routeUncaughtErrors();
}
