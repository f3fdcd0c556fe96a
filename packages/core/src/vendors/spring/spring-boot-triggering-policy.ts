import { combinePolicies } from '../../appenders/file/policies/policies';
import { triggeringPolicyKind } from '../../appenders/file/policies/triggering-policy';
import { systemPropertyFor } from '../../environment/spring/logging-properties';
import { needless } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';

/** The Java plugin accepts its attributes, but takes every value from a system property. */
const fromSetting = (name: string) => needless(`the value comes from logging.log4j2.rollingpolicy.${name}`);

export const springBootTriggeringPolicy = definePlugin({
  kind: triggeringPolicyKind,
  name: 'SpringBootTriggeringPolicy',
  description:
    "Rolls the file by size, time or schedule, as Spring Boot's `logging.log4j2.rollingpolicy` settings say.",
  javaArtifact: 'org.springframework.boot:spring-boot',
  attributes: {
    strategy: fromSetting('strategy'),
    maxFileSize: fromSetting('max-file-size'),
    timeInterval: fromSetting('time-interval'),
    timeModulate: fromSetting('time-modulate'),
    cronExpression: fromSetting('cron'),
  },
  create(_, context) {
    const setting = (name: string, fallback: string): string =>
      systemPropertyFor(context, `LOG4J2_ROLLINGPOLICY_${name}`) ?? fallback;
    const policy = (name: string, attributes: Record<string, string>) =>
      context.create(triggeringPolicyKind, name, attributes) ?? [];

    let strategy = setting('STRATEGY', 'size')
      .toLowerCase()
      .replace(/[^a-z]/g, '');
    if (!['size', 'time', 'sizeandtime', 'cron'].includes(strategy)) {
      context.error('logging.log4j2.rollingpolicy.strategy is not size, time, size-and-time or cron, so size is used');
      strategy = 'size';
    }
    const members = [
      strategy.includes('size') ? policy('SizeBasedTriggeringPolicy', { size: setting('MAX_FILE_SIZE', '10MB') }) : [],
      strategy.includes('time')
        ? policy('TimeBasedTriggeringPolicy', {
            interval: setting('TIME_INTERVAL', '1'),
            modulate: setting('TIME_MODULATE', 'false'),
          })
        : [],
      strategy === 'cron' ? policy('CronTriggeringPolicy', { schedule: setting('CRON', '0 0 0 * * ?') }) : [],
    ].flat();
    return combinePolicies(members);
  },
});
