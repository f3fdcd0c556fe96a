import { explainEvent } from '@decaflog/decaflog/tooling';
import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { describeEvent } from '../commands/describe-event';
import { sourcesOf } from '../fixtures/findings';
import { LISTS, randomConfiguration, randomEvents } from '../fixtures/random-configuration';
import { inspect, inspectLive } from '../inspect/inspect';
import { traceMatrix } from './matrix';

/** The table ends at a Routing appender, so this test leaves that out. */
const configurations = randomConfiguration.map((xml) => xml.replaceAll('ref="routing"', 'ref="async"'));

test('what happens to any event is within what the table says', () => {
  checkProperty(
    fc.property(configurations, randomEvents, (xml, events) => {
      const { levels, rows } = traceMatrix(inspect(sourcesOf(xml), () => true).model!);
      const { hierarchy } = inspectLive(sourcesOf(xml)).model!;
      for (const { body, ...given } of events) {
        // The rewrite policy changes the level by the logger's name, so the event uses the name of a row.
        const logger = hierarchy.lineageOf(given.logger)[0]!.name;
        const event = describeEvent({ ...given, ...body, logger });
        const { writes } = explainEvent(hierarchy.pipelineFor(logger), event);
        for (const name of LISTS) {
          const row = rows.find((each) => each.logger === logger && each.appender === name);
          const { atLeast = 0, atMost = 0 } = row?.cells[levels.indexOf(event.level)] ?? {};
          const count = writes.filter(({ appender }) => appender === name).length;
          expect(count).toBeGreaterThanOrEqual(atLeast);
          expect(count).toBeLessThanOrEqual(atMost);
        }
      }
    }),
    30,
  );
});
