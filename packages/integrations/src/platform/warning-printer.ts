/**
 * The listener with which Node prints warnings; under `--no-warnings` there is none. Only its undocumented name tells it
 * from the application's listeners. If that changes, the tests of warnings in register.test.ts fail.
 */
export const findWarningPrinter = (): NodeJS.WarningListener | undefined =>
  process.listeners('warning').find(({ name }) => name === 'onWarning');
