import { ContextData } from '@decaflog/context';
import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { jsonOf } from '../../messages/json-writer';
import { nearlyPlainData } from '../../values/fixtures/nearly-plain-data';
import { toText } from '../../values/to-text';
import { redactObjects } from './redact';
import { redactPlainData } from './redact-plain-data';
import { RedactionRules } from './redaction-rules';
import { SecretKeys } from './secret-keys';

const printed = (values: readonly unknown[]) =>
  values
    .flatMap((value) => (value instanceof ContextData ? value.values : [value]))
    .map((value) => toText(value) + jsonOf(value));

test.each(['password', 'user.id, user.password, user.name, user.value', '*a*, 1'])(
  'with keys="%s", it masks as the general walk does',
  (keys) => {
    const rules = new RedactionRules(new SecretKeys(keys), '***');
    let masked = 0;
    const property = fc.property(nearlyPlainData, fc.boolean(), (value, isField) => {
      const values = [isField ? ContextData.EMPTY.with({ user: value, name: 'password', value: 'x' }) : value];
      const redacted = redactPlainData(values, rules);
      if (!redacted) return;
      const expected = redactObjects(values, rules);
      expect(printed(redacted)).toEqual(printed(expected));
      expect(redacted[0] === values[0]).toBe(expected[0] === values[0]);
      if (redacted[0] !== values[0]) masked++;
    });
    checkProperty(property, 1500);
    expect(masked).toBeGreaterThan(50);
  },
);
