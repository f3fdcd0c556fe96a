import { defineKind } from '../../../plugins/kinds';

/**
 * A task that runs after each rollover, once the archive has been compressed and has its name.
 * @example
 * const copyToBackup: RolloverAction = {
 *   async run(_now, archive) {
 *     if (archive) await fs.promises.copyFile(archive, path.join('/backup', path.basename(archive)));
 *   },
 * };
 */
export interface RolloverAction {
  /**
   * `now` is the time of the rollover. `archive` is the path of the new archive, or undefined if there is none, as for
   * an empty file. Throw or reject to report a failure, which by default skips the actions that follow.
   *
   * The next action waits for a returned promise, except at `process.exit()`, where nothing can wait and the action
   * counts as failed. Long synchronous work can be a generator instead: the event loop may run at each `yield`, and at
   * exit the generator is run to its end.
   */
  run(now: number, archive: string | undefined): void | Promise<void> | Iterable<void>;
}

export const rolloverActionKind = defineKind<RolloverAction>('rolloverAction');
