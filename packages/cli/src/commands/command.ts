import { causeOf, didYouMean } from '@decaflog/decaflog/tooling';
import { SystemProperties, type Plugin } from 'decaflog';
import { parseArgs } from 'node:util';
import { stdout } from '../output/terminal';
import { loadPlugins } from './load-plugins';

export const Exit = { done: 0, failed: 1, usageError: 2 } as const;

/** An error in the command line, as opposed to an error in the configuration. */
export class UsageError extends Error {}

interface Option {
  readonly help: string;
  /** The placeholder for its value in the help. An option with neither `value` nor `choices` is a boolean flag. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly multiple?: true;
  readonly short?: string;
}

type Options = Readonly<Record<string, Option>>;

export type Values<O extends Options> = {
  [N in keyof O]?: O[N] extends { multiple: true }
    ? string[]
    : O[N] extends { value: string } | { choices: unknown }
      ? string
      : boolean;
};

export interface Command {
  readonly name: string;
  readonly summary: string;
  run(args: readonly string[]): Promise<number>;
}

interface Definition<O extends Options> {
  readonly name: string;
  readonly summary: string;
  readonly operands: '[FILE]' | '[FILE…]';
  readonly details: string;
  readonly options: O;
  readonly examples: readonly string[];
  /** `ownPlugins` are those that `--plugin` has loaded. */
  run(files: string[], values: Values<O>, ownPlugins: readonly Plugin[]): number;
}

const COMMON = {
  define: { short: 'D', value: 'KEY=VALUE', multiple: true, help: 'Sets a system property, as in -Dlog.dir=logs' },
  plugin: { value: 'MODULE', multiple: true, help: 'Loads a module that registers or exports plugins' },
  help: { short: 'h', help: 'This text' },
} as const;

/** Creates a command whose argument parsing and help text both come from one definition. */
export function defineCommand<const O extends Options>(definition: Definition<O>): Command {
  const options = { ...definition.options, ...COMMON };
  return {
    name: definition.name,
    summary: definition.summary,
    async run(args) {
      const { values, positionals } = parse(args, options);
      const { help, define, plugin = [] } = values as Values<typeof COMMON>;
      if (help) {
        stdout.print(helpOf(definition, options));
        return Exit.done;
      }
      if (definition.operands === '[FILE]' && positionals.length > 1)
        throw new UsageError(`${definition.name} takes one FILE, and "${positionals[1]}" is a second`);
      const withValues = define?.map((pair) => (pair.includes('=') ? pair : `${pair}=`));
      for (const [key, value] of pairsOf('-D', withValues)) SystemProperties.set(key, value);
      const ownPlugins = await loadPlugins(plugin).catch((thrown) => Promise.reject(new UsageError(causeOf(thrown))));
      return definition.run(positionals, values as Values<O>, ownPlugins);
    },
  };
}

export function pairsOf(option: string, pairs: readonly string[] = []): Map<string, string> {
  return new Map(
    pairs.map((pair) => {
      const at = pair.indexOf('=');
      if (at < 1) throw new UsageError(`${option} takes KEY=VALUE`);
      return [pair.slice(0, at), pair.slice(at + 1)];
    }),
  );
}

function parse(args: readonly string[], options: Options) {
  const declared = Object.entries(options).map(([name, { value, choices, multiple = false, short }]) => {
    const type = (value ?? choices) ? ('string' as const) : ('boolean' as const);
    return [name, { type, multiple, ...(short && { short }) }] as const;
  });
  try {
    const parsed = parseArgs({ args: [...args], options: Object.fromEntries(declared), allowPositionals: true });
    for (const [name, given] of Object.entries(parsed.values)) {
      const { choices } = options[name]!;
      if (choices && !choices.includes(String(given))) throw new Error(`--${name} takes ${choices.join(' or ')}`);
    }
    return parsed;
  } catch (thrown) {
    const unknown = /^Unknown option '(.*?)'/.exec(causeOf(thrown))?.[1];
    const names = Object.keys(options).map((name) => `--${name}`);
    throw new UsageError(unknown ? `${unknown} is not an option${didYouMean(unknown, names)}` : causeOf(thrown));
  }
}

function helpOf(
  { name, operands, summary, details, examples }: Omit<Definition<Options>, 'run'>,
  options: Options,
): string {
  const rows = Object.entries(options).map(([long, { short, value, choices, multiple, help }]) => ({
    call:
      [short && `-${short},`, `--${long}`, value ?? choices?.join('|')].filter(Boolean).join(' ') +
      (multiple ? '…' : ''),
    help,
  }));
  const width = Math.max(...rows.map(({ call }) => call.length)) + 2;
  return [
    `Usage: decaflog ${name} ${operands} [options]`,
    `${summary}.\n${details}`,
    rows.map(({ call, help }) => `  ${call.padEnd(width)}${help}`).join('\n'),
    ['Examples:', ...examples.map((example) => `  decaflog ${name} ${example}`.trimEnd())].join('\n'),
  ].join('\n\n');
}
