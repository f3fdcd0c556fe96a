// A triggering policy that starts a new file at each event with a certain marker, so that each run has its own file.
import {
  attribute,
  definePlugin,
  getLogger,
  LogManager,
  MarkerManager,
  registerPlugin,
  SystemProperties,
} from 'decaflog';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const markerTriggeringPolicy = definePlugin({
  kind: 'triggeringPolicy',
  name: 'MarkerTriggeringPolicy',
  description: 'Rolls the file before each event that has the marker, unless the file is empty.',
  attributes: { marker: attribute.text('The name of the marker').required() },
  create: ({ marker }) => ({
    watch: (file) => [
      {
        due(now, event) {
          if (!event.marker?.isInstanceOf(marker) || !file.exceeds(0)) return undefined;
          return { time: file.periodTime ?? now };
        },
      },
    ],
  }),
});

registerPlugin(markerTriggeringPolicy);

async function main(): Promise<void> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'imports-'));
  SystemProperties.set('log.dir', folder);

  const log = getLogger('com.acme.import');
  for (const run of [1, 2, 3]) {
    log.info(MarkerManager.getMarker('NEW_RUN'), 'Run {} started', run);
    log.info('Run {} finished', run);
  }
  await LogManager.shutdown();

  const logs = fs.readdirSync(folder).filter((name) => name.endsWith('.log'));
  for (const name of logs.sort()) {
    const lines = fs.readFileSync(path.join(folder, name), 'utf8').trim().split(/\r?\n/);
    console.log(`${name}: ${lines.join(', ')}`);
  }
  fs.rmSync(folder, { recursive: true });
}

void main();
