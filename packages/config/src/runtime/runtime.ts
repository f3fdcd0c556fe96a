import { catchSignalsForNow, watchEndings } from '@decaflog/core/endings/endings';
import { bequeath, inherited } from '@decaflog/core/environment/inheritance';
import { findResource } from '@decaflog/core/environment/resources';
import { log4jProperty } from '@decaflog/core/environment/system-properties';
import { currentFolder, pinWorkingFolder, workingFolder } from '@decaflog/core/environment/working-folder';
import type { Filter } from '@decaflog/core/filters/filter';
import { activate } from '@decaflog/core/loggers/active-hierarchy';
import { isDispatching } from '@decaflog/core/loggers/guarded-dispatch';
import { Hierarchy } from '@decaflog/core/loggers/hierarchy';
import { status } from '@decaflog/core/status/status-logger';
import type { Configuration } from '../build/configuration';
import { describeSearch, discover, namedLocations } from './discovery';
import { afterShutdown, Holding } from './holding';
import { reportIgnoredProperties } from './ignored-properties';
import { load, loadDefault, type Loaded } from './load';
import { Monitor, readOrUndefined } from './monitor';
import { ProblemLog } from './problem-log';
import { Sources, type Input, type Source } from './sources';
import { directStatus } from './status-destination';

/** How often a remote configuration that has never arrived is asked for again. */
const RETRY_MILLIS = 5000;

type LevelChange = (hierarchy: Hierarchy) => void;

/** Runs one configuration at a time, and swaps it without a gap. */
class Runtime {
  #started = false;
  #stopped = false;
  /** Undefined if the files are found by discovery. */
  #input: Input | undefined;
  /** The working folder of the running configuration, which reloads keep. */
  #folder: string | undefined;
  #current: Configuration | undefined;
  #monitor: Monitor | undefined;
  /** A remote configuration that is on its way, and the events that wait for it if nothing else runs. */
  #arrival: Promise<void> | undefined;
  #holding: Holding | undefined;
  #releaseSignals: (() => void) | undefined;
  /** Levels that were set meanwhile. */
  readonly #earlyChanges: LevelChange[] = [];
  /** Where we looked in vain for a file. It is not reported while the program may be about to call `initialize`. */
  #unreportedSearch: string | undefined;
  /** Old configurations that still drain. */
  readonly #retiring = new Map<Configuration, Promise<void>>();

  get configuration(): Configuration | undefined {
    this.ensureStarted();
    return this.#current;
  }

  ensureStarted(): void {
    if (this.#started) return;
    pinWorkingFolder(inherited.folder ?? currentFolder());
    this.#started = true;
    this.#open(namedLocations().length > 0 ? undefined : inherited.input, false);
  }

  initialize(input: Input): void {
    pinWorkingFolder(currentFolder());
    this.#open(input, false);
  }

  reconfigure(): void {
    if (!this.#started) return this.ensureStarted();
    pinWorkingFolder(workingFolder());
    this.#open(this.#input, true);
  }

  changeLevels(change: LevelChange): void {
    const hierarchy = this.configuration?.content.hierarchy;
    if (this.#holding) this.#earlyChanges.push(change);
    if (!hierarchy || this.#stopped || this.#holding) return;
    change(hierarchy);
    this.#activate(hierarchy);
  }

  /** An unknown converter or lookup is no error that we could have noted, so those always cause a reload. */
  pluginAdded(kind: string): void {
    if (!this.#current || this.#stopped) return;
    if (this.#current.lacksPlugins || kind === 'converter' || kind === 'lookup') this.reconfigure();
  }

  async flush(): Promise<void> {
    if (this.#arrival) await this.#arrival;
    await Promise.all([this.#current?.flush(), ...this.#retiring.values()]);
  }

  async shutdown(): Promise<void> {
    if (this.#arrival) await this.#arrival;
    const current = this.#current;
    if (current && !this.#stopped) {
      this.#reportSearch();
      this.#stopped = true;
      this.#monitor?.stop();
      activate(afterShutdown(current.content.hierarchy));
      this.#retire(current);
      pinWorkingFolder(undefined);
    }
    await Promise.all(this.#retiring.values());
  }

  #open(input: Input | undefined, isReload: boolean): void {
    this.#started = true;
    const sources = new Sources(input ?? discover());
    this.#arrival = undefined;
    if (!sources.remote) return this.#load(sources, input, isReload);
    if (!this.#running && !this.#holding) {
      activate((this.#holding = new Holding()).hierarchy);
      this.#watchEndings(true);
      this.#releaseSignals = catchSignalsForNow();
    }
    const arrival: Promise<void> = sources.fetch(true).then(() => {
      if (this.#arrival !== arrival) return;
      this.#arrival = undefined;
      this.#load(sources, input, isReload);
    });
    this.#arrival = arrival;
  }

  /** The default configuration does not count until it has been used. */
  get #running(): boolean {
    return this.#current !== undefined && !this.#stopped && this.#unreportedSearch === undefined;
  }

  #load(sources: Sources, input: Input | undefined, isReload: boolean): void {
    const log = new ProblemLog();
    const { sources: parts, whole } = sources.read(log.report);
    const loaded = load(parts, log.report);
    if (this.#running && (!loaded || (isReload && this.#isCutShort(loaded, whole)))) {
      log.publish();
      pinWorkingFolder(this.#folder);
      if (sources.empty) return status.warn(`${describeSearch()}. Nothing changes`);
      return status.error('The new configuration is broken, so the old one stays');
    }
    const next = loaded?.configuration ?? loadDefault();
    this.#input = input;
    this.#folder = workingFolder();
    bequeath({ input, folder: this.#folder });
    this.#unreportedSearch = !loaded && sources.empty ? describeSearch() : undefined;
    this.#swap(next, log);
    if (!loaded && !sources.empty) status.warn('There is no usable configuration. Errors go to the console');
    if (loaded || !sources.empty) reportIgnoredProperties(parts);
    this.#watch(sources, parts, loaded);
  }

  #activate(hierarchy: Hierarchy): void {
    if (this.#unreportedSearch === undefined) return activate(hierarchy);
    // Only a context-wide filter also sees the calls that their level turns down. The default configuration has none.
    const firstCall: Filter = {
      filter: (event) => {
        if (!event.trace) this.#reportSearch();
        return 'NEUTRAL';
      },
      reason: () => 'no configuration was found, so errors go to the console',
    };
    activate(new Hierarchy(hierarchy.configs, firstCall));
  }

  #reportSearch(): void {
    const search = this.#unreportedSearch;
    if (search === undefined || this.#holding) return;
    this.#unreportedSearch = undefined;
    activate(this.#current!.content.hierarchy);
    status.warn(`${search}. Errors go to the console`);
    reportIgnoredProperties([]);
  }

  /** A properties or YAML file is well-formed even when half of it is missing. */
  #isCutShort({ configuration: { content } }: Loaded, whole: boolean): boolean {
    return this.#current!.content.hasRoot && (!whole || (!content.hasRoot && content.hierarchy.configs.length === 1));
  }

  #swap(next: Configuration, log: ProblemLog): void {
    const old = this.#stopped ? undefined : this.#current;
    const { settings, hierarchy } = next.content;
    directStatus(settings);
    const hookEnabled = log4jProperty('log4j2.shutdownHookEnabled')?.toLowerCase() !== 'false';
    this.#watchEndings(hookEnabled && settings.shutdownHook.trim().toLowerCase() !== 'disable');
    next.start();
    this.#current = next;
    this.#stopped = false;
    for (const change of this.#earlyChanges.splice(0)) change(hierarchy);
    this.#activate(hierarchy);
    const holding = this.#holding;
    this.#holding = undefined;
    holding?.replay();
    if (holding) this.#releaseSignals!();
    log.publish();
    if (old) this.#retire(old);
  }

  #retire(old: Configuration): void {
    // A supplier or a status listener may reload, and the event that is under way still needs its appenders.
    const stopping = isDispatching() ? Promise.resolve().then(() => old.stop()) : old.stop();
    const stopped = stopping.then(() => void this.#retiring.delete(old));
    this.#retiring.set(old, stopped);
  }

  #watch(sources: Sources, parts: readonly Source[], loaded: Loaded | undefined): void {
    this.#monitor?.stop();
    const content = loaded?.configuration.content;
    const seconds = content?.settings.monitorInterval ?? 0;
    if (seconds <= 0 && sources.complete) return;
    const files = [...(loaded?.files ?? []), ...(content?.monitored ?? []).map((uri) => findResource(uri) ?? uri)];
    const others = files.filter((file) => !parts.some((part) => part.file === file));
    const known = new Map(others.map((file) => [file, readOrUndefined(file)]));
    // What was parsed is the baseline, in case the file has changed again since.
    for (const { file, content, remote } of parts) if (!remote && typeof content !== 'string') known.set(file, content);
    const reload = (): void => this.#load(sources, this.#input, true);
    const fetch = async (): Promise<void> => {
      if ((await sources.fetch(false)) && this.#monitor === monitor && !this.#stopped) reload();
    };
    const monitor = new Monitor(
      known,
      seconds > 0 ? seconds * 1000 : RETRY_MILLIS,
      reload,
      sources.remote ? fetch : undefined,
    );
    this.#monitor = monitor;
  }

  #watchEndings(signals: boolean): void {
    watchEndings({
      signals,
      busy: () => this.#holding !== undefined || this.#retiring.size > 0 || (this.#current?.busy ?? false),
      drain: () => this.flush(),
      stopNow: () => this.#stopNow(),
    });
  }

  #stopNow(): void {
    this.#reportSearch();
    if (this.#holding?.size) {
      status.error(
        `The process ends before the configuration arrived; of ${this.#holding.size} events only errors are kept`,
      );
      this.#unreportedSearch = undefined;
      this.#swap(loadDefault(), new ProblemLog());
    }
    for (const configuration of [...this.#retiring.keys(), this.#current]) configuration?.stopNow();
  }
}

export const runtime = new Runtime();
