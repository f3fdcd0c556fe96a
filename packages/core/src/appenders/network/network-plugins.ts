import type { Plugin } from '../../plugins/define-plugin';
import { httpAppender } from './http/http-appender';
import { kafkaAppender } from './kafka/kafka-appender';
import { smtpAppender } from './smtp/smtp-appender';
import { socketAppender } from './socket/socket-appender';
import { socketOptions, socketPerformancePreferences } from './socket/socket-options';
import { syslogAppender } from './socket/syslog-appender';
import { keyStore } from './tls/key-store';
import { ssl } from './tls/ssl';
import { trustStore } from './tls/trust-store';

export const networkPlugins: readonly Plugin[] = [
  socketAppender,
  syslogAppender,
  httpAppender,
  kafkaAppender,
  smtpAppender,
  socketOptions,
  socketPerformancePreferences,
  ssl,
  keyStore,
  trustStore,
];
