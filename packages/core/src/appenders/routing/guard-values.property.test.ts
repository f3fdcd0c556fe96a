import path from 'node:path';
import fc from 'fast-check';
import { checkProperty } from '@decaflog/test-support/property';
import { LogEvent } from '../../events/log-event';
import { Level } from '../../levels/level';
import { createSubstitutor } from '../../lookups/substitutor';
import { resolveGuarded } from './guard-values';

const value = fc.string({ unit: fc.constantFrom('.', '..', '/', '\\', '$', '{', '}', 'a', ' ', '\0'), maxLength: 6 });
const template = fc.constantFrom('${ctx:a}/app.log', '${ctx:a}${ctx:b}/app.log', '${ctx:a}/${ctx:b}.log');

test('no two values lead out of the folder or make a lookup', () => {
  const event = new LogEvent('', Level.INFO, undefined, '');
  const property = fc.property(template, fc.record({ a: value, b: value }), (text, values: Record<string, string>) => {
    const lookupFor = () => ({ lookup: (key: string) => values[key] });
    const substitutor = createSubstitutor({ properties: new Map(), lookupFor, warn: () => undefined });
    const name = resolveGuarded(substitutor, text, 'fileName', event);
    expect(path.posix.resolve('/base', name)).toMatch(/^\/base\//);
    expect(name).not.toMatch(/\$\{|\0/);
  });
  checkProperty(property, 1000);
});
