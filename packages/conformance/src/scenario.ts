import fs from 'node:fs';
import path from 'node:path';

/** Calls to make, in the order of these keys. README.md describes them. */
export interface Step {
  readonly at?: string;
  readonly clear?: boolean;
  readonly put?: Record<string, string>;
  readonly remove?: string;
  readonly push?: string;
  readonly pop?: boolean;
  readonly marker?: string;
  readonly parents?: readonly string[];
  readonly setLevel?: string;
  readonly write?: string;
  readonly text?: string;
  readonly sleep?: number;
  readonly enabled?: string;
  readonly log?: string;
  readonly logger?: string;
  readonly message?: string;
  readonly params?: readonly unknown[];
  readonly error?: readonly string[];
  readonly map?: Record<string, string>;
  readonly id?: string;
  readonly type?: string;
  readonly repeat?: number;
}

/** A case.json, with the defaults filled in. */
export interface Scenario {
  readonly folder: string;
  readonly config: string;
  /** The folder in vendors/ whose libraries are added to Log4j when the case is recorded. */
  readonly vendor?: string;
  readonly start: string;
  readonly zone: string;
  readonly properties: Record<string, string>;
  readonly env: Record<string, string>;
  readonly existing: Record<string, { readonly text: string; readonly modified: string }>;
  /** Whether to pause after each step, so that asynchronous appenders keep their order. */
  readonly settle: boolean;
  readonly steps: readonly Step[];
}

export const CASES = path.resolve(__dirname, '../cases');

const DEFAULTS = {
  config: 'log4j2.xml',
  start: '2024-03-06T15:04:05.125Z',
  zone: 'America/New_York',
  properties: {},
  env: {},
  existing: {},
};

/** The case folders at or under `folder`. */
export function findCases(folder: string): string[] {
  const entries = fs.readdirSync(folder, { withFileTypes: true });
  if (entries.some(({ name }) => name === 'case.json' || name === 'log4j2.xml')) return [folder];
  return entries.flatMap((entry) => (entry.isDirectory() ? findCases(path.join(folder, entry.name)) : [])).sort();
}

export const caseName = (folder: string): string => path.relative(CASES, folder).replaceAll(path.sep, '/');

export const isOnClassPath = (config: string): boolean => config.startsWith('classpath:');

export function loadScenario(folder: string): Scenario {
  const file = path.join(folder, 'case.json');
  const scenario = { ...DEFAULTS, ...JSON.parse(fs.readFileSync(file, 'utf8')), folder } as Scenario;
  if (!scenario.steps?.length) throw new Error(`${file} has no steps`);
  const first = scenario.config.split(',')[0]!;
  const config = isOnClassPath(first) ? '' : fs.readFileSync(path.join(folder, first), 'utf8');
  return { ...scenario, settle: scenario.settle ?? /<async/i.test(config) };
}
