import { didYouMean } from '@decaflog/decaflog/tooling';
import { renderFinding } from '../output/render-finding';
import { stdout } from '../output/terminal';
import { count, printable, showFile } from '../output/text';
import { RULES, type Severity } from '../rules/finding';
import { lint } from '../rules/lint';
import { checkPortability } from '../rules/portability';
import { defineCommand, Exit, UsageError } from './command';
import { readSources } from './read-sources';

export const check = defineCommand({
  name: 'check',
  summary: 'Finds mistakes in a configuration',
  operands: '[FILE…]',
  details: `Without FILE it takes the one that a service would find here. A,B is checked as merged.
It writes no file, opens no connection and runs no script.
Exits with 0 if there is no error, 1 if there is, and 2 for invalid arguments.`,
  options: {
    strict: { help: 'Warnings fail too' },
    portable: { help: 'Also fails on whatever Log4j itself would not accept' },
    format: { choices: ['text', 'json'], help: 'text unless given' },
    ignore: { value: 'RULE', multiple: true, help: 'Leaves out the findings of a rule' },
    verbose: { help: 'Also shows notes, such as on attributes that only tune a JVM' },
  },
  examples: [
    '',
    '--strict --ignore unused-appender config/*.xml',
    '--portable src/main/resources/log4j2.xml',
    '-Dlog.dir=/var/log/orders --format json log4j2.xml',
  ],
  run(files, { strict, portable, format, ignore = [], verbose }, ownPlugins) {
    const unknown = ignore.find((rule) => !(RULES as readonly string[]).includes(rule));
    if (unknown !== undefined) throw new UsageError(`"${unknown}" is not a rule${didYouMean(unknown, RULES)}`);
    const configurations = (files.length > 0 ? files : [undefined]).map(readSources);
    const found = configurations.flatMap((sources) => {
      const { findings, secrets } = lint(
        sources,
        portable ? (model) => checkPortability(model, ownPlugins) : undefined,
      );
      return findings
        .filter(({ rule, severity }) => !ignore.includes(rule) && (verbose || severity !== 'note'))
        .map((finding) => ({ finding, secrets }));
    });
    const total = (severity: Severity): number => found.filter(({ finding }) => finding.severity === severity).length;
    const [errors, warnings] = [total('error'), total('warning')];

    if (format === 'json') {
      const findings = found.map(({ finding: { position, severity, rule, message }, secrets }) => ({
        file: showFile(position.file),
        line: position.line,
        column: position.column,
        severity,
        rule,
        message: secrets.hide(message),
      }));
      stdout.print(JSON.stringify({ errors, warnings, findings }, undefined, 2));
    } else {
      for (const { finding, secrets } of found) stdout.print(`${renderFinding(finding, secrets, stdout)}\n`);
      const names = configurations.flat().map(({ file }) => printable(showFile(file)));
      const outcome =
        errors + warnings > 0 ? `${count(errors, 'error')} and ${count(warnings, 'warning')}` : 'No problems';
      stdout.print(`${outcome} in ${names.length > 1 ? count(names.length, 'file') : names[0]}.`);
    }
    return errors > 0 || (strict && warnings > 0) ? Exit.failed : Exit.done;
  },
});
