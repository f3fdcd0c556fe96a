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
import { Attempt } from './attempt';
import { describeSearch, namedLocations } from './discovery';
import { afterShutdown, StartupBuffer } from './startup-buffer';
import { reportIgnoredProperties } from './ignored-properties';
import { loadDefault } from './load';
import type { Monitor } from './monitor';
import { ProblemLog } from './problem-log';
import type { Input } from './sources';
import { directStatus } from './status-destination';
import { intervalAfter, watch } from './watch';

/** What led to a load: the first use or `initialize`, a call of `reconfigure`, or a change that the monitor saw. */
type Occasion = 'start' | 'reconfigure' | 'change';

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
  /** Where `#current` came from; undefined if it is the default configuration, or has been shut down. */
  #origin: Attempt | undefined;
  #monitor: Monitor | undefined;
  /** A remote configuration that is on its way, and the events that wait for it if nothing else runs. */
  #arrival: Promise<void> | undefined;
  #holding: StartupBuffer | undefined;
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
      this.#origin = undefined;
      this.#monitor?.stop();
      activate(afterShutdown(current.content.hierarchy));
      this.#retire(current);
      pinWorkingFolder(undefined);
    }
    await Promise.all(this.#retiring.values());
  }

  #open(input: Input | undefined, occasion: Occasion): void {
    this.#started = true;
    const attempt = new Attempt(input);
    const { sources } = attempt;
    this.#arrival = undefined;
    if (!sources.remote) return this.#load(attempt, occasion);
    // A file that is mended or appears meanwhile must not take the events that wait for this one.
    if (!this.#origin) this.#monitor?.stop();
    if (!this.#running && !this.#holding) {
      activate((this.#holding = new StartupBuffer()).hierarchy);
      this.#watchEndings(true);
      this.#releaseSignals = catchSignalsForNow();
    }
    const arrival: Promise<void> = sources.fetch(true).then(() => {
      if (this.#arrival !== arrival) return;
      this.#arrival = undefined;
      this.#load(attempt, occasion);
    });
    this.#arrival = arrival;
  }

  /** The default configuration does not count until it has been used. */
  get #running(): boolean {
    return this.#current !== undefined && !this.#stopped && this.#unreportedSearch === undefined;
  }

  #load(attempt: Attempt, occasion: Occasion): void {
    attempt.load();
    const { sources, loaded, log } = attempt;
    const running = occasion === 'start' ? undefined : this.#origin;
    const reason = loaded && running && attempt.whyUnfit(running, occasion === 'change');
    if (reason || (!loaded && (this.#running || occasion === 'change'))) return this.#refuse(attempt, occasion, reason);
    this.#adoptInput(attempt);
    this.#origin = loaded && attempt;
    this.#unreportedSearch = !loaded && sources.empty ? describeSearch() : undefined;
    // This comes before the messages, since a status listener may call `initialize`.
    this.#watch(attempt, occasion);
    this.#swap(loaded?.configuration ?? loadDefault(), log);
    if (!loaded && !sources.empty) status.warn('There is no usable configuration. Errors go to the console');
    if (loaded || !sources.empty) reportIgnoredProperties(attempt.parts);
  }

  #adoptInput({ input }: Attempt): void {
    this.#input = input;
    this.#folder = workingFolder();
    shareWithWorkers({ input, folder: this.#folder });
  }

  /** Keeps what runs, and says why. */
  #refuse(attempt: Attempt, occasion: Occasion, reason?: string): void {
    const { empty } = attempt.sources;
    // Where no file runs, the one that was last asked for is the one to wait for.
    if (this.#origin) pinWorkingFolder(this.#folder);
    else this.#adoptInput(attempt);
    if (!this.#origin || occasion === 'change') this.#watch(attempt, occasion);
    if (empty && occasion === 'change') return;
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

  #watch(attempt: Attempt, occasion: Occasion): void {
    this.#monitor?.stop();
    const earlier = occasion === 'start' ? undefined : this.#monitor?.intervalMillis;
    const millis = intervalAfter(attempt, this.#origin, earlier);
    // Until a file runs, each attempt searches anew. Remote parts have their last copies in the sources.
    const known = this.#origin || attempt.sources.remote ? attempt.sources : undefined;
    const reload = (): void => this.#load(new Attempt(attempt.input, known), 'change');
    this.#monitor = millis === undefined ? undefined : watch(attempt, this.#origin, millis, reload);
  }

  #watchEndings(signals: boolean): void {
    watchShutdown({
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
