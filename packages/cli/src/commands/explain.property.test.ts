import { explainEvent } from '@decaflog/decaflog/tooling';
import { configure } from '@decaflog/test-support/configure';
import { checkProperty } from '@decaflog/test-support/property';
import { Configurator, getLogger, MapMessage, MarkerManager, ThreadContext, type Explanation } from 'decaflog';
import fc from 'fast-check';
import { sourcesOf } from '../fixtures/findings';
import { LISTS, randomConfiguration, randomEvents } from '../fixtures/random-configuration';
import { inspectLive } from '../inspect/inspect';
import { pairsOf } from './command';
import { describeEvent } from './describe-event';

const foretold = ({ writes }: Explanation) =>
  LISTS.map((name) => writes.filter(({ appender }) => appender === name).map(({ output }) => output));

test('the command and the API predict exactly what logging writes', () => {
  const outcomes = new Set<boolean>();
  checkProperty(
    fc.property(randomConfiguration, randomEvents, (xml, events) => {
      const { lines, status } = configure(xml);
      const { hierarchy } = inspectLive(sourcesOf(xml)).model!;
      for (const { body, ...given } of events) {
        const byCommand = explainEvent(hierarchy.pipelineFor(given.logger), describeEvent({ ...given, ...body }));
        const message = body.message ?? new MapMessage(Object.fromEntries(pairsOf('', body.map)));
        const args = [...given.marker.map((name) => MarkerManager.getMarker(name)), message] as [string];
        const log = getLogger(given.logger);
        ThreadContext.run(pairsOf('', given.context), () => {
          const byApi = log.explain(given.level, ...args);
          log.log(given.level, ...args);
          const written = LISTS.map((name) => lines(name));
          expect([foretold(byCommand), foretold(byApi)]).toEqual([written, written]);
        });
        outcomes.add(byCommand.logged);
        for (const name of LISTS) Configurator.getAppender(name)!.clear!();
      }
      expect(status).toEqual([]);
    }),
  );
  expect(outcomes.size).toBe(2);
});
