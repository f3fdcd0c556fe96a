import { AsyncResource } from 'node:async_hooks';

let probes = 0;

/**
 * Returns a number that grows whenever the process starts a timer or some I/O.
 *
 * Node numbers its asynchronous resources in sequence, so the number of a new one tells how many there have been. From
 * Node 24 on, promises are not numbered. A scope that has only chained a promise then counts as ended too early, which
 * only shortens the time for which its events are kept.
 */
export function countTasks(): number {
  return new AsyncResource('decaflog.probe').asyncId() - ++probes;
}
