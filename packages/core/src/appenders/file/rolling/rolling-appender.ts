import path from 'node:path';
import type { LogEvent } from '../../../events/log-event';
import { text } from '../../../plugins/attributes';
import type { ValuesOf } from '../../../plugins/define-plugin';
import { one, optional } from '../../../plugins/elements';
import type { PluginContext } from '../../../plugins/plugin-context';
import type { FileSink } from '../../../sinks/file-sink';
import { fileAccessAttributes } from '../../../sinks/file-access';
import { routeTemplates } from '../../routing/route-templates';
import { loadZlib } from '../../../platform/network-modules';
import { canPack } from '../archiving/packers';
import { FileAppender, type FileSettings } from '../file-appender';
import { fileAttributes, fileElements } from '../file-attributes';
import { triggeringPolicyKind } from '../policies/triggering-policy';
import { rolloverStrategyKind } from '../strategies/rollover-strategy';
import { LockDirectory } from '../locking/lock-directory';
import { FilePattern } from './file-pattern';
import { Roller } from './roller';
import type { RollingPlan } from './rolling-plan';

export const rollingAttributes = {
  fileName: text('The active log file. Without it, events are written directly to the files that `filePattern` names'),
  filePattern: text(
    'The pattern for archive names, with `%d`, `%i` and optionally an extension such as `.gz` or `.zip`',
  ).required(),
  ...fileAttributes,
  ...fileAccessAttributes,
};

export const rollingElements = {
  ...fileElements,
  policy: one(triggeringPolicyKind, 'When to roll; use Policies for several'),
  strategy: optional(rolloverStrategyKind, 'How archives are numbered and how many are kept'),
};

type RollingSettings = ValuesOf<typeof rollingAttributes, typeof rollingElements> &
  Omit<FileSettings, 'header'> &
  Pick<RollingPlan, 'datedBy'>;

/** The implementation of RollingFile and RollingRandomAccessFile. */
export class RollingAppender extends FileAppender {
  readonly #plan: RollingPlan;
  readonly #eager: boolean;
  readonly #lacksDate: boolean;
  #roller: Roller | undefined;

  constructor(settings: RollingSettings, context: PluginContext) {
    const { name, fileName, filePattern, datedBy } = settings;
    super(fileName ?? filePattern, { ...settings, header: 'if-empty' }, context);
    const direct = fileName === undefined;
    const strategy =
      settings.strategy ??
      context.create(rolloverStrategyKind, direct ? 'DirectWriteRolloverStrategy' : 'DefaultRolloverStrategy')!;
    if (strategy.direct && !direct) throw new Error('DirectWriteRolloverStrategy goes only without "fileName"');
    if (!strategy.direct && direct) throw new Error('it needs "fileName", or else a DirectWriteRolloverStrategy');

    const warn = (message: string): void => context.warn(message, 'filePattern');
    const pattern = new FilePattern(filePattern, context.substitutor, warn);
    if (pattern.extension && !canPack(pattern.extension))
      warn(`this Node cannot make ${pattern.extension} files, so the archives stay uncompressed; use .gz or .zip`);
    const isBlank = filePattern.trim() === '';
    if (isBlank) warn('"filePattern" is empty, so the file is never rolled over');
    const policy = isBlank ? { watch: () => [] } : settings.policy;
    this.#lacksDate = settings.policy.needsDate === true && pattern.calendar === undefined;
    if (this.#lacksDate)
      context.error('TimeBasedTriggeringPolicy needs a date in "filePattern", such as %d{yyyy-MM-dd}', 'filePattern');

    this.#eager = !direct && !settings.createOnDemand;
    const isRoute = routeTemplates.has(context.node);
    this.#plan = { name, position: context.position(), pattern, policy, strategy, datedBy, isRoute, access: settings };
  }

  override start(): void {
    const sink = this.acquire();
    if (this.#lacksDate) {
      // Log4j has already created the file when it rejects the appender, so we create it too.
      if (this.#eager) this.open(sink);
      void super.stop();
      throw new Error('its "filePattern" has no date');
    }
    const plan = this.#plan;
    // zlib is loaded now because an archive may be made after a test file has ended, when jest forbids `require`.
    if (plan.pattern.extension) loadZlib();
    const { rotation } = sink.follower;
    this.#roller = rotation instanceof Roller ? rotation : new Roller(sink, lockDirectoryFor(sink, plan), plan);
    this.#roller.addPlan(plan, this.#eager);
  }

  override append(event: LogEvent): void {
    this.#roller?.beforeEvent(event);
    super.append(event);
  }

  /** Also waits for the archives that this thread is making. */
  override flush(): Promise<void> | undefined {
    void super.flush();
    return this.#roller?.archiver.idle();
  }

  override stop(): Promise<void> | undefined {
    const roller = this.#roller;
    this.#roller = undefined;
    void super.stop();
    return roller?.removePlan(this.#plan);
  }
}

/**
 * Without a `fileName`, the lock directory goes in the deepest folder of the pattern that has no date, index or lookup.
 */
function lockDirectoryFor(sink: FileSink, { strategy }: RollingPlan): LockDirectory {
  const variable = strategy.direct ? sink.path.search(/%|\$\{/) : -1;
  const folder = path.dirname(variable < 0 ? sink.path : `${sink.path.slice(0, variable)}_`);
  const name = path.relative(folder, sink.path);
  return new LockDirectory(folder, strategy.direct ? name.replace(/[^\w.-]+/g, '_') : name);
}
