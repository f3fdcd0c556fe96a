import path from 'node:path';
import { log4jProperty } from '../../../../environment/system-properties';
import { workingFolder } from '../../../../platform/working-folder';
import { text } from '../../../../plugins/attributes';
import type { PluginContext } from '../../../../plugins/plugin-context';
import { fileSize } from '../../../file/actions/file-size';
import { sizeProperty } from '../size-property';
import type { QueuedRecord } from '../transport';
import { SpoolReport } from './spool-report';

/** The attributes that every network appender has. */
export const spoolAttributes = {
  spoolDirectory: text(
    'A folder that keeps undelivered events across outages and restarts; by default, log4j2.spoolDirectory',
  ).extension(),
  spoolSize: fileSize("The limit of this appender's spool; by default, log4j2.spoolSize or 1 GB").extension(),
};

/** Converts what a record holds besides its body to and from a JSON value. That value is part of the stored format. */
export interface RecordCodec<R extends QueuedRecord> {
  /** The result is written to disk, so it must not contain a credential. */
  toFields(record: R): unknown;
  fromFields(body: Buffer, fields: unknown): R;
}

/** What an appender says about its spool. */
export interface SpoolOptions<R extends QueuedRecord> {
  readonly spoolDirectory?: string | undefined;
  readonly spoolSize?: number | undefined;
  /** Replaces the appender's `destination`, so that events are still sent after a credential in it has changed. */
  readonly destination?: string;
  /** It is needed if a record has more than a body. */
  readonly codec?: RecordCodec<R>;
  /** Why this appender cannot have a spool. It is reported if one is asked for. */
  readonly obstacle?: string | undefined;
}

export interface SpoolSettings<R extends QueuedRecord> {
  readonly folder: string;
  /** The digest that ties a segment to its destination. */
  readonly destination: string;
  readonly maxBytes: number;
  readonly codec: RecordCodec<R> | undefined;
  readonly report: SpoolReport;
}

/** Returns undefined if the appender has no spool. It does not touch the disk. */
export function readSpoolSettings<R extends QueuedRecord>(
  appender: { name: string; peer: string; destination: string | undefined },
  options: SpoolOptions<R> = { obstacle: 'this appender does not support one' },
  context: PluginContext,
): SpoolSettings<R> | undefined {
  const { name, peer } = appender;
  const directory = (options.spoolDirectory ?? log4jProperty('log4j2.spoolDirectory'))?.trim();
  if (directory === undefined && options.spoolSize !== undefined)
    context.warn('spoolSize has no effect without a spoolDirectory', 'spoolSize');
  if (!directory) return undefined;
  const obstacle = directory.includes('${') ? `a lookup in "${directory}" has no value` : options.obstacle;
  if (obstacle)
    return void context.error(`it has no spool, so events wait in memory only: ${obstacle}`, 'spoolDirectory');

  const identity = JSON.stringify([name, peer, options.destination ?? appender.destination ?? '']);
  const destination = process
    .getBuiltinModule('node:crypto')
    .createHash('sha256')
    .update(identity)
    .digest('hex')
    .slice(0, 16);
  return {
    folder: path.resolve(workingFolder(), directory, `${name.replace(/[^\w-]/g, '_').slice(0, 64)}.${destination}`),
    destination,
    maxBytes: options.spoolSize || sizeProperty('log4j2.spoolSize', context),
    codec: options.codec,
    report: new SpoolReport(name, context.position()),
  };
}
