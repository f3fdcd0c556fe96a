import { compileJavaRegex, explainEvent } from '@decaflog/decaflog/tooling';
import { checkProperty } from '@decaflog/test-support/property';
import { ROOT } from '@decaflog/test-support/scratch';
import fc from 'fast-check';
import fs from 'node:fs';
import path from 'node:path';
import { describeEvent } from '../commands/describe-event';
import { sourcesOf } from '../fixtures/findings';
import { randomConfiguration, randomEvents } from '../fixtures/random-configuration';
import { inspect, inspectLive } from '../inspect/inspect';
import { renderFinding } from '../output/render-finding';
import { stdout } from '../output/terminal';
import { outline } from '../tree/outline';
import { renderText } from '../tree/render-text';
import { slownessOf } from './backtracking';
import { lint } from './lint';

test('a filter that is called ineffective or unreachable can be removed', () => {
  let removed = 0;
  checkProperty(
    fc.property(randomConfiguration, randomEvents, (xml, events) => {
      const writesOf = (content: string) => {
        const { hierarchy } = inspectLive(sourcesOf(content)).model!;
        return events.map(({ body, ...given }) =>
          explainEvent(hierarchy.pipelineFor(given.logger), describeEvent({ ...given, ...body })).writes.map(
            ({ appender, output }) => [appender, output],
          ),
        );
      };
      const lines = lint(sourcesOf(xml))
        .findings.filter(({ rule }) => /^(ineffective|unreachable)/.test(rule))
        .map(({ position }) => position.line);
      removed += lines.length;
      expect(
        writesOf(
          xml
            .split('\n')
            .filter((_, index) => !lines.includes(index + 1))
            .join('\n'),
        ),
      ).toEqual(writesOf(xml));
    }),
    100,
  );
  expect(removed).toBeGreaterThan(0);
});

test('a damaged file gives placed findings, and never an exception', () => {
  const files = fs
    .readdirSync(path.join(ROOT, 'configs'))
    .filter((name) => name.endsWith('.xml'))
    .map((name) => fs.readFileSync(path.join(ROOT, 'configs', name), 'utf8'));
  const piece = fc.oneof(
    fc.constantFrom('', '${', '${x}', '$${ctx:a}', '}', '{', '%', '%d{', '\\', '(', '[', '..', '/', '*', '&#10;'),
    fc.string({ maxLength: 3 }),
  );
  checkProperty(
    fc.property(
      fc.constantFrom(...files),
      fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(6), piece), { minLength: 1, maxLength: 4 }),
      (xml, edits) => {
        for (const [which, offset, length, text] of edits) {
          const values = [...xml.matchAll(/(?<==")[^"]+/g)];
          const value = values[which % values.length]!;
          const at = value.index + (offset % value[0].length);
          xml = xml.slice(0, at) + text + xml.slice(Math.min(at + length, value.index + value[0].length));
        }
        const { findings, secrets } = lint(sourcesOf(xml));
        for (const finding of findings) expect(renderFinding(finding, secrets, stdout)).toMatch(/log4j2.xml:\d+:\d+:/);
        const { model } = inspect(sourcesOf(xml), () => true);
        if (model) expect(renderText(outline(model, secrets), stdout)).toContain('Root');
      },
    ),
    300,
  );
});

test('every regex that compiles can be judged', () => {
  const pieces = [
    'a',
    '.',
    '\\w',
    '\\p{L}',
    '[^a&&[b-z]]',
    '(',
    '(?:',
    '(?>',
    '(?<n>',
    '(?=',
    ')',
    ')',
    ')+',
    ')*',
    '|',
    '*',
    '+',
    '?',
    '{2,}',
    '{0,900}',
    '\\b',
    '$',
    '\\1',
    '\\R',
    '(?i)',
    '😀',
    '\\{',
    ']',
  ];
  checkProperty(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 10 }), fc.boolean(), (parts, whole) => {
      let regex: RegExp;
      try {
        regex = compileJavaRegex(parts.join(''), { whole });
      } catch {
        return;
      }
      expect([undefined, 'quadratic', 'exponential']).toContain(slownessOf(regex)?.time);
    }),
    1000,
  );
});
