import { Configurator, LogManager, StatusLogger } from 'decaflog';

let messages: string[] = [];
StatusLogger.getLogger().registerListener({
  level: 'WARN',
  log: ({ level, message }) => messages.push(`${level} ${message}`),
});
afterEach(() => LogManager.shutdown());

/** Runs `xml` in this process until the test ends. `status` collects warnings and errors from now on. */
export function configure(xml: string) {
  const status: string[] = (messages = []);
  Configurator.initialize({ xml });
  /** What a List appender with a layout has written. */
  const lines = (name = 'list'): string[] => [...Configurator.getAppender(name)!.messages!];
  return { status, lines };
}
