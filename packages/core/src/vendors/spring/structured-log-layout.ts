import { charset } from '../../charsets/charset';
import type { SpringEnvironment } from '../../environment/spring/spring-environment';
import { springEnvironmentOf } from '../../environment/spring/spring-environment-of';
import type { LogEvent } from '../../events/log-event';
import { toJsonNode } from '../../messages/to-json-node';
import { writeJson } from '../../messages/write-json';
import { oneOf } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import type { PluginContext } from '../../plugins/plugin-context';
import { status } from '../../status/status-logger';
import { escapeJsonControls, quoteJson } from '../../text/escape-json';
import { nest, recordBuilder, type Member } from './json-members';
import { stackTracePrinter } from './stack-trace-printer';
import { STRUCTURED_FORMATS, type StructuredFormat } from './structured-formats';
import { booleanSetting } from './typed-settings';

const JSON_SETTINGS = 'logging.structured.json';
/** Context keys can come from outside, so only this many invalid ones are remembered and reported. */
const MAX_REPORTED_KEYS = 20;

function mapSetting(spring: SpringEnvironment, name: string): [string, string][] {
  return [...spring.keysBelow(`${JSON_SETTINGS}.${name}`)].map(([entry, key]) => [entry, spring.get(key) ?? '']);
}

function contextMembers(
  format: StructuredFormat,
  spring: SpringEnvironment,
  context: PluginContext,
): (event: LogEvent) => Iterable<Member> {
  if (booleanSetting(spring, `${JSON_SETTINGS}.context.include`, context) === false) return () => [];
  context.readsContext();
  const prefix = spring.get(`${JSON_SETTINGS}.context.prefix`) ?? '';
  const reported = new Set<string>();
  const reportInvalid = (key: string): void => {
    if (reported.has(key) || reported.size >= MAX_REPORTED_KEYS) return;
    reported.add(key);
    status.warn(
      `StructuredLogLayout leaves out the context key ${quoteJson(key.slice(0, 100))}, since GELF does not allow that name`,
    );
  };
  return ({ contextData: { keys, values }, trace }) => {
    const members: Member[] = [];
    keys.forEach((key, at) => {
      const name = format.contextName(prefix, key);
      if (name === undefined && !trace) reportInvalid(key);
      if (name && values[at] !== undefined) members.push([name, toJsonNode(values[at])]);
    });
    return format.nests && members.length > 0 ? nest(members) : members;
  };
}

export const structuredLogLayout = definePlugin({
  kind: 'layout',
  name: 'StructuredLogLayout',
  description: "Writes JSON in one of Spring Boot's structured formats, as the `logging.structured` settings say.",
  javaArtifact: 'org.springframework.boot:spring-boot',
  attributes: {
    format: oneOf(['ecs', 'gelf', 'logstash'], 'The format. A Java formatter class cannot be used').required(),
    charset: charset('The encoding of the records; UTF-8 by default'),
  },
  create(values, context) {
    const spring = springEnvironmentOf(context);
    if (spring.list(`${JSON_SETTINGS}.customizer`).length > 0)
      context.warn(`${JSON_SETTINGS}.customizer names a Java class, and is ignored`);
    const format = STRUCTURED_FORMATS[values.format](spring, stackTracePrinter(spring, context));
    const contextOf = contextMembers(format, spring, context);
    const added = [...(format.nests ? nest(mapSetting(spring, 'add')) : mapSetting(spring, 'add'))];
    const buildRecord = recordBuilder({
      include: new Set(spring.list(`${JSON_SETTINGS}.include`)),
      exclude: new Set(spring.list(`${JSON_SETTINGS}.exclude`)),
      rename: new Map(mapSetting(spring, 'rename').filter(([, name]) => name !== '')),
    });
    return {
      format(event) {
        const record = buildRecord(format.before(event), contextOf(event), [...format.after(event), ...added]);
        return `${writeJson(record, escapeJsonControls)}\n`;
      },
      charset: values.charset,
      contentType: 'application/json',
      requiresLocation: false,
    };
  },
});
