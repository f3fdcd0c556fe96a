/**
 * Returns the listener with which Node prints warnings, or undefined under `--no-warnings`. Only its undocumented name
 * distinguishes it from the application's listeners. If that name changes, the warning tests in register.test.ts fail.
 */
export const findWarningPrinter = (): NodeJS.WarningListener | undefined =>
  process.listeners('warning').find(({ name }) => name === 'onWarning');
