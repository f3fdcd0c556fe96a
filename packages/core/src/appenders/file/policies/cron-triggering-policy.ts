import { custom, flag } from '../../../plugins/attributes';
import { definePlugin } from '../../../plugins/define-plugin';
import { parseCron, type CronSchedule } from '../cron/cron-schedule';
import { triggeringPolicyKind, type Trigger, type WatchedFile } from './triggering-policy';

const DAILY = '0 0 0 * * ?';
/** Timers do not follow a clock change or a suspended machine, so the wall clock is read at least this often. */
const MAX_WAIT_MILLIS = 60_000;
const RETRY_MILLIS = 1000;

export const cronTriggeringPolicy = definePlugin({
  kind: triggeringPolicyKind,
  name: 'CronTriggeringPolicy',
  description: 'Rolls the file on a schedule, even if no events are logged.',
  attributes: {
    schedule: custom('cron', `A Quartz cron expression; \`${DAILY}\` unless given`, (value) => parseCron(value)),
    evaluateOnStartup: flag('If true, a file from before the last scheduled time is rolled at startup').default(false),
  },
  create: ({ schedule = parseCron(DAILY), evaluateOnStartup }) => ({
    watch(file) {
      const last = schedule.previous(Date.now());
      file.periodTime = last;
      // Log4j names this archive after the current period, not after the one that its events are from.
      if (evaluateOnStartup && last !== undefined)
        file.rollIf(() => (file.begunAt < last ? { time: last } : undefined));
      return [rollOnSchedule(schedule, file)];
    },
  }),
});

function rollOnSchedule(schedule: CronSchedule, file: WatchedFile): Trigger {
  let next = schedule.next(Date.now());
  let timer: NodeJS.Timeout | undefined;

  function wait(least = 1): void {
    if (next === undefined) return;
    timer = setTimeout(wake, Math.min(Math.max(next - Date.now(), least), MAX_WAIT_MILLIS)).unref();
  }

  function wake(): void {
    const firing = next!;
    if (Date.now() < firing) return wait();
    // Another writer may already have rolled the file over, in which case the current file is newer than the firing.
    const isDue = (): boolean => file.begunAt < firing;
    file.rollIf(() => (isDue() ? { time: schedule.previous(firing) ?? file.begunAt } : undefined));
    if (isDue()) return wait(RETRY_MILLIS);
    file.periodTime = schedule.previous(Date.now() + 1000);
    next = schedule.next(Date.now());
    wait();
  }

  wait();
  return { stop: () => clearTimeout(timer) };
}
