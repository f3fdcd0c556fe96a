import {
  catchSignalsForNow,
  currentFolder,
  inherited,
  log4jProperty,
  pinWorkingFolder,
  shareWithWorkers,
  watchShutdown,
  workingFolder,
} from '@decaflog/core/environment';
import { activate, Hierarchy, isDispatching, type Filter } from '@decaflog/core';
import { status } from '@decaflog/core/status';
import type { Configuration } from '../build/configuration';
import { LoadAttempt } from './load-attempt';
import { describeSearch, namedLocations } from './discovery';
import { afterShutdown, StartupBuffer } from './startup-buffer';
import { reportIgnoredProperties } from './ignored-properties';
import { loadDefault } from './load';
import type { Monitor } from './monitor';
import { ProblemLog } from './problem-log';
import type { Input } from './sources';
import { directStatus } from './status-destination';
import { intervalAfter, watch } from './watch';

/**
 * What triggered a load: the first use or `initialize`, a call to `reconfigure`, or a change that the monitor detected.
 */
type Trigger = 'start' | 'reconfigure' | 'change';

type LevelChange = (hierarchy: Hierarchy) => void;

/** Runs one configuration at a time, and replaces it without losing events. */
class Runtime {
  #started = false;
  #stopped = false;
  /** Undefined if the files are found by discovery. */
  #input: Input | undefined;
  /** The working folder of the running configuration, which reloads keep. */
  #folder: string | undefined;
  #current: Configuration | undefined;
  /** Where `#current` came from; undefined if it is the default configuration, or has been shut down. */
  #origin: LoadAttempt | undefined;
  #monitor: Monitor | undefined;
  /**
   * The pending fetch of a remote configuration. If no configuration is running, `#startupBuffer` keeps events until it
   * completes.
   */
  #pendingFetch: Promise<void> | undefined;
  #startupBuffer: StartupBuffer | undefined;
  #releaseSignals: (() => void) | undefined;
  /** Level changes that were made while the remote configuration was being fetched. */
  readonly #earlyChanges: LevelChange[] = [];
  /** The message that no file was found. It is delayed, because the program may be about to call `initialize`. */
  #unreportedSearch: string | undefined;
  /** Replaced configurations that are still delivering their pending events. */
  readonly #stopping = new Map<Configuration, Promise<void>>();

  get configuration(): Configuration | undefined {
    this.ensureStarted();
    return this.#current;
  }

  ensureStarted(): void {
    if (this.#started) return;
    pinWorkingFolder(inherited.folder ?? currentFolder());
    this.#started = true;
    this.#open(namedLocations().length > 0 ? undefined : inherited.input, 'start');
  }

  initialize(input: Input): void {
    pinWorkingFolder(currentFolder());
    this.#open(input, 'start');
  }

  reconfigure(): void {
    if (!this.#started) return this.ensureStarted();
    pinWorkingFolder(workingFolder());
    this.#open(this.#input, 'reconfigure');
  }

  changeLevels(change: LevelChange): void {
    const hierarchy = this.configuration?.content.hierarchy;
    if (this.#startupBuffer) this.#earlyChanges.push(change);
    if (!hierarchy || this.#stopped || this.#startupBuffer) return;
    change(hierarchy);
    this.#activate(hierarchy);
  }

  /** Unknown converters and lookups are not tracked by `lacksPlugins`, so registering one always triggers a reload. */
  pluginAdded(kind: string): void {
    if (!this.#current || this.#stopped) return;
    if (this.#current.lacksPlugins || kind === 'converter' || kind === 'lookup') this.reconfigure();
  }

  async flush(): Promise<void> {
    if (this.#pendingFetch) await this.#pendingFetch;
    await Promise.all([this.#current?.flush(), ...this.#stopping.values()]);
  }

  async shutdown(): Promise<void> {
    if (this.#pendingFetch) await this.#pendingFetch;
    const current = this.#current;
    if (current && !this.#stopped) {
      this.#reportSearch();
      this.#stopped = true;
      this.#origin = undefined;
      this.#monitor?.stop();
      this.#stopReplaced(current, () => {
        // A new configuration may have started while this one was waiting for its servers.
        if (this.#current !== current || this.#startupBuffer) return;
        activate(afterShutdown(current.content.hierarchy));
        pinWorkingFolder(undefined);
      });
    }
    await Promise.all(this.#stopping.values());
  }

  #open(input: Input | undefined, trigger: Trigger): void {
    this.#started = true;
    const attempt = new LoadAttempt(input);
    const { sources } = attempt;
    this.#pendingFetch = undefined;
    if (!sources.remote) return this.#load(attempt, trigger);
    // A local file that is fixed or created meanwhile must not receive the events that are waiting for the remote one.
    if (!this.#origin) this.#monitor?.stop();
    if (!this.#running && !this.#startupBuffer) {
      activate((this.#startupBuffer = new StartupBuffer()).hierarchy);
      this.#watchShutdown(true);
      this.#releaseSignals = catchSignalsForNow();
    }
    const pendingFetch: Promise<void> = sources.fetch(true).then(() => {
      if (this.#pendingFetch !== pendingFetch) return;
      this.#pendingFetch = undefined;
      this.#load(attempt, trigger);
    });
    this.#pendingFetch = pendingFetch;
  }

  /** The default configuration does not count as running until it has been used. */
  get #running(): boolean {
    return this.#current !== undefined && !this.#stopped && this.#unreportedSearch === undefined;
  }

  #load(attempt: LoadAttempt, trigger: Trigger): void {
    attempt.load();
    const { sources, loaded, log } = attempt;
    const running = trigger === 'start' ? undefined : this.#origin;
    const reason = loaded && running && attempt.whyRejected(running, trigger === 'change');
    if (reason || (!loaded && (this.#running || trigger === 'change'))) return this.#reject(attempt, trigger, reason);
    this.#adoptInput(attempt);
    this.#origin = loaded && attempt;
    this.#unreportedSearch = !loaded && sources.empty ? describeSearch() : undefined;
    // This comes before the messages, since a status listener may call `initialize`.
    this.#watch(attempt, trigger);
    this.#swap(loaded?.configuration ?? loadDefault(), log);
    if (!loaded && !sources.empty) status.warn('There is no usable configuration. Errors go to the console');
    if (loaded || !sources.empty) reportIgnoredProperties(attempt.readable);
  }

  #adoptInput({ input }: LoadAttempt): void {
    this.#input = input;
    this.#folder = workingFolder();
    shareWithWorkers({ input, folder: this.#folder });
  }

  /** Keeps the running configuration, and reports why the new one was rejected. */
  #reject(attempt: LoadAttempt, trigger: Trigger, reason?: string): void {
    const { empty } = attempt.sources;
    // If no file is running, watch the one that was requested last.
    if (this.#origin) pinWorkingFolder(this.#folder);
    else this.#adoptInput(attempt);
    if (!this.#origin || trigger === 'change') this.#watch(attempt, trigger);
    if (empty && trigger === 'change') return;
    if (this.#unreportedSearch !== undefined) {
      this.#unreportedSearch = undefined;
      activate(this.#current!.content.hierarchy);
    }
    attempt.log.publish();
    if (empty) status.warn(`${describeSearch()}. Nothing changes`);
    else if (reason) status.error(`The new configuration is incomplete, so the old one stays: ${reason}`);
    else status.error('The new configuration is broken, so the old one stays');
  }

  #activate(hierarchy: Hierarchy): void {
    if (this.#unreportedSearch === undefined) return activate(hierarchy);
    // Only a context-wide filter also sees calls below the logger's level. The default configuration has none of its
    // own.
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
    if (search === undefined || this.#startupBuffer) return;
    this.#unreportedSearch = undefined;
    activate(this.#current!.content.hierarchy);
    status.warn(`${search}. Errors go to the console`);
    reportIgnoredProperties([]);
  }

  #swap(next: Configuration, log: ProblemLog): void {
    const old = this.#stopped ? undefined : this.#current;
    const { settings, hierarchy } = next.content;
    directStatus(settings);
    const hookEnabled = log4jProperty('log4j2.shutdownHookEnabled')?.toLowerCase() !== 'false';
    this.#watchShutdown(hookEnabled && settings.shutdownHook.trim().toLowerCase() !== 'disable');
    next.start();
    this.#current = next;
    this.#stopped = false;
    for (const change of this.#earlyChanges.splice(0)) change(hierarchy);
    this.#activate(hierarchy);
    const buffer = this.#startupBuffer;
    this.#startupBuffer = undefined;
    buffer?.replay();
    if (buffer) this.#releaseSignals!();
    log.publish();
    if (old) this.#stopReplaced(old);
  }

  #stopReplaced(old: Configuration, beforeClosing?: () => void): void {
    // A supplier or a status listener may trigger a reload, and the event being dispatched still needs its appenders.
    const stopping = isDispatching() ? Promise.resolve().then(() => old.stop(beforeClosing)) : old.stop(beforeClosing);
    const stopped = stopping.then(() => void this.#stopping.delete(old));
    this.#stopping.set(old, stopped);
  }

  #watch(attempt: LoadAttempt, trigger: Trigger): void {
    this.#monitor?.stop();
    const earlier = trigger === 'start' ? undefined : this.#monitor?.intervalMillis;
    const millis = intervalAfter(attempt, this.#origin, earlier);
    // Until a file is running, each attempt repeats the discovery. Remote sources are reused, since they cache the last
    // response.
    const known = this.#origin || attempt.sources.remote ? attempt.sources : undefined;
    const reload = (): void => this.#load(new LoadAttempt(attempt.input, known), 'change');
    this.#monitor = millis === undefined ? undefined : watch(attempt, this.#origin, millis, reload);
  }

  #watchShutdown(signals: boolean): void {
    watchShutdown({
      signals,
      busy: () => this.#startupBuffer !== undefined || this.#stopping.size > 0 || (this.#current?.busy ?? false),
      drain: () => this.flush(),
      stopNow: () => this.#stopNow(),
    });
  }

  #stopNow(): void {
    this.#reportSearch();
    if (this.#startupBuffer?.size) {
      status.error(
        `The process ends before the configuration arrived; of ${this.#startupBuffer.size} events only errors are kept`,
      );
      this.#unreportedSearch = undefined;
      this.#swap(loadDefault(), new ProblemLog());
    }
    for (const configuration of [...this.#stopping.keys(), this.#current]) configuration?.stopNow();
  }
}

export const runtime = new Runtime();
