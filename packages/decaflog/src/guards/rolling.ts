// Guards for the plugins of rolling files.
import {
  requireAllBuilt,
  type PathCondition,
  type PathSorter,
  type Plugin,
  type Rollover,
  type Trigger,
  type TriggeringPolicy,
  type WatchedFile,
} from '@decaflog/core/plugins';
import { expectBoolean, guardProducts, reportFailure, withSubstitute, wrongResult, type Guard } from './guard';

/** Delete chooses all of its files before it removes one, so an error from a condition or a sorter deletes nothing. */
export const guardPathCondition = guardProducts<PathCondition>((condition, { plugin, values, context }) => {
  const children = Object.keys(plugin.elements).flatMap((slot) => values[slot]);
  requireAllBuilt(context, children, plugin.attributes);
  return {
    begin(now) {
      const test: unknown = condition.begin(now);
      if (typeof test !== 'function') return wrongResult(plugin, 'a function from begin', test);
      return (file) => expectBoolean(plugin, test(file));
    },
  };
});

export const guardPathSorter = guardProducts<PathSorter>((sorter, { plugin }) => ({
  compare(a, b) {
    const order: unknown = sorter.compare(a, b);
    return typeof order === 'number' && !Number.isNaN(order) ? order : wrongResult(plugin, 'a number', order);
  },
}));

/** If an action that saves archives elsewhere were left out, the Delete after it would remove the only copies. */
export const guardRolloverAction: Guard = (plugin) =>
  withSubstitute(plugin, 'it counts as a failed action at each rollover', {
    run(): never {
      throw new Error(`<${plugin.name}> could not be created`);
    },
  });

const guardTriggers = guardProducts<TriggeringPolicy>((policy, { plugin }) => ({
  needsDate: policy.needsDate,
  watch: (file) =>
    callSafely(plugin, () => {
      const triggers = policy.watch(viewOf(file, plugin));
      if (!Array.isArray(triggers)) return wrongResult(plugin, 'an array from watch', triggers);
      return triggers.map((trigger) => guardTrigger(trigger, plugin));
    }) ?? [],
}));

/** A rolling appender without a policy would be left out, and its events with it. */
export const guardTriggeringPolicy: Guard = (plugin) =>
  withSubstitute(guardTriggers(plugin), 'it never rolls the file', { watch: () => [] });

const guardTrigger = (trigger: Trigger, plugin: Plugin): Trigger => ({
  due: (now, event) => askForRollover(plugin, () => trigger.due?.(now, event)),
  restart: () => callSafely(plugin, () => trigger.restart?.()),
  stop: () => callSafely(plugin, () => trigger.stop?.()),
});

/** Gives a policy only the members of WatchedFile, instead of the object that does the rolling. */
const viewOf = (file: WatchedFile, plugin: Plugin): WatchedFile => ({
  get calendar() {
    return file.calendar;
  },
  get begunAt() {
    return file.begunAt;
  },
  get periodTime() {
    return file.periodTime;
  },
  set periodTime(time) {
    file.periodTime = isTime(time) ? time : undefined;
  },
  isFresh: () => file.isFresh(),
  exceeds: (bytes) => file.exceeds(bytes),
  checkEvery: (bytes) => void (bytes >= 0 && file.checkEvery(bytes)),
  rollIf: (due) => file.rollIf(() => askForRollover(plugin, due)),
});

/** A result that is not a rollover must not count as one: rolling at every event would soon delete all archives. */
function askForRollover(plugin: Plugin, due: () => Rollover | undefined): Rollover | undefined {
  return callSafely(plugin, () => {
    const rollover = due();
    if (!rollover) return undefined;
    if (!isTime(rollover.time)) return wrongResult(plugin, '{ time } or undefined', rollover);
    const { time, keepEmpty, skipFooter } = rollover;
    return { time, keepEmpty, skipFooter, done: (now) => callSafely(plugin, () => rollover.done?.(now)) };
  });
}

const isTime = (time: unknown): boolean => typeof time === 'number' && !Number.isNaN(new Date(time).getTime());

function callSafely<T>(plugin: Plugin, call: () => T): T | undefined {
  try {
    return call();
  } catch (thrown) {
    reportFailure(plugin, 'so it may not roll the file', thrown);
    return undefined;
  }
}
