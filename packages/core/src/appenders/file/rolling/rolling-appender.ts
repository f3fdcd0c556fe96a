import path from 'node:path';
import type { LogEvent } from '../../../events/log-event';
import { text } from '../../../plugins/attributes';
import type { ValuesOf } from '../../../plugins/define-plugin';
import { one, optional } from '../../../plugins/elements';
import type { PluginContext } from '../../../plugins/plugin-context';
import type { FileSink } from '../../../sinks/file-sink';
import { fileAccessAttributes } from '../../../sinks/file-access';
import { routeTemplates } from '../../routing/route-templates';
import { canPack, loadZlib } from '../archiving/packers';
import { FileAppender, type FileSettings } from '../file-appender';
import { fileAttributes, fileElements } from '../file-attributes';
import { triggeringPolicyKind } from '../policies/triggering-policy';
import { rolloverStrategyKind } from '../strategies/rollover-strategy';
import { LockDirectory } from '../locking/lock-directory';
import { FilePattern } from './file-pattern';
import { Roller } from './roller';
import type { RollingPlan } from './rolling-plan';

export const rollingAttributes = {
  fileName: text('The file that takes the events. Without it, they go straight to the files of `filePattern`'),
  filePattern: text('The names of the archives, with `%d`, `%i` and an ending such as `.gz` or `.zip`').required(),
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

/** What RollingFile and RollingRandomAccessFile come to. */
export class RollingAppender extends FileAppender {
  readonly #plan: RollingPlan;
  readonly #eager: boolean;
  readonly #lacksDate: boolean;
  #roller: Roller | undefined;

  constructor(settings: RollingSettings, context: PluginContext) {
    const { name, fileName, filePattern, policy, datedBy } = settings;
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
    this.#lacksDate = policy.needsDate === true && pattern.calendar === undefined;
    if (this.#lacksDate)
      context.error('TimeBasedTriggeringPolicy needs a date in "filePattern", such as %d{yyyy-MM-dd}', 'filePattern');

    this.#eager = !direct && !settings.createOnDemand;
    const isRoute = routeTemplates.has(context.node);
    this.#plan = { name, position: context.position(), pattern, policy, strategy, datedBy, isRoute, access: settings };
  }

  override start(): void {
    const sink = this.acquire();
    if (this.#lacksDate) {
      // Log4j has made the file by the time it gives the appender up.
      if (this.#eager) this.open(sink);
      void super.stop();
      throw new Error('its "filePattern" has no date');
    }
    const plan = this.#plan;
    // An archive may be made after a test file has ended, and jest fails the run for a `require` then.
    if (plan.pattern.extension) loadZlib();
    this.#roller = sink.rotation instanceof Roller ? sink.rotation : new Roller(sink, boardFor(sink, plan), plan);
    this.#roller.adopt(plan, this.#eager);
  }

  override append(event: LogEvent): void {
    this.#roller?.beforeEvent(event.timeMillis);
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
    return roller?.drop(this.#plan);
  }
}

/** Without a `fileName`, the writers meet in the last folder that the pattern names outright. */
function boardFor(sink: FileSink, { strategy }: RollingPlan): LockDirectory {
  const variable = strategy.direct ? sink.path.search(/%|\$\{/) : -1;
  const folder = path.dirname(variable < 0 ? sink.path : `${sink.path.slice(0, variable)}_`);
  const name = path.relative(folder, sink.path);
  return new LockDirectory(folder, strategy.direct ? name.replace(/[^\w.-]+/g, '_') : name);
}
