// Plays a case's steps through the public API, in the case's working folder. The twin of log4j/Replay.java.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import vm from 'node:vm';
import type { Scenario, Step } from '../scenario';
import { fakeMachine } from './fake-machine';

// Taken out, since the `main` lookup would show them and Log4j's side has no arguments.
const [hostName = '', driverFile = ''] = process.argv.splice(2);
const scenario: Scenario = JSON.parse(fs.readFileSync('../.run/case.json', 'utf8'));
const setClock = fakeMachine(hostName, Date.parse(scenario.start));

// Loaded only now, since it reads the clock as it loads.
const decaflog: typeof import('decaflog') = require('decaflog');
const { Configurator, Level, LogManager, MarkerManager, StatusLogger, SystemProperties, ThreadContext } = decaflog;

const Driver: new () => { emit(...call: unknown[]): void } = vm.runInThisContext(
  fs.readFileSync(driverFile, 'utf8'),
  path.resolve('Driver.java'),
);
const answers: boolean[] = [];
const complaints: string[] = [];

/** An error without stack frames, which is all that Java and JavaScript errors have in common. */
class Failure extends Error {
  constructor(message: string, cause: Error | undefined) {
    super(message, cause && { cause });
    this.stack = `Failure: ${message}`;
  }
}
Failure.prototype.name = 'Failure';

const loggerOf = (step: Step) => LogManager.getLogger(step.logger ?? '');
const markerOf = (step: Step) => (step.marker ? MarkerManager.getMarker(step.marker) : undefined);

function messageOf({ id, type = '', map, message = '' }: Step): unknown {
  if (id) return new decaflog.StructuredDataMessage(id, message, type, map ?? {});
  return map ? new decaflog.MapMessage(map) : message;
}

function log(step: Step, level: string): void {
  const error = step.error?.reduceRight<Error | undefined>((cause, text) => new Failure(text, cause), undefined);
  const params = step.params && (error ? [...step.params, error] : step.params);
  new Driver().emit(loggerOf(step), Level.valueOf(level), markerOf(step), messageOf(step), params, error);
}

async function play(): Promise<void> {
  StatusLogger.getLogger().registerListener({ log: ({ level, message }) => complaints.push(`${level} ${message}`) });
  for (const [key, value] of Object.entries(scenario.properties)) SystemProperties.set(key, value);
  LogManager.getRootLogger();
  // One function, since outside a scope a `put` reaches only the rest of its own asynchronous flow.
  for (const step of scenario.steps) {
    if (step.at) setClock(Date.parse(step.at));
    if (step.clear) ThreadContext.clearAll();
    if (step.put) ThreadContext.putAll(step.put);
    if (step.remove) ThreadContext.remove(step.remove);
    if (step.push) ThreadContext.push(step.push);
    if (step.pop) ThreadContext.pop();
    for (const parent of step.parents ?? []) markerOf(step)?.addParents(MarkerManager.getMarker(parent));
    if (step.setLevel) Configurator.setLevel(step.logger ?? '', Level.valueOf(step.setLevel));
    if (step.write) fs.writeFileSync(step.write, step.text ?? '');
    if (step.sleep) await sleep(step.sleep);
    if (step.enabled) answers.push(loggerOf(step).isEnabled(Level.valueOf(step.enabled), markerOf(step)));
    if (step.log) for (let left = step.repeat ?? 1; left > 0; left--) log(step, step.log);
    if (scenario.settle) await sleep(0);
  }
  await LogManager.shutdown();
  fs.writeFileSync('../.run/result.json', JSON.stringify({ answers, complaints }));
}

void play();
