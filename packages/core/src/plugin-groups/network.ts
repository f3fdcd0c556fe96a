// Appenders that send events over a network, and their socket and TLS settings.
export { httpAppender } from '../appenders/network/http/http-appender';
export { kafkaAppender } from '../appenders/network/kafka/kafka-appender';
export { smtpAppender } from '../appenders/network/smtp/smtp-appender';
export { socketAppender } from '../appenders/network/socket/socket-appender';
export { socketOptions, socketPerformancePreferences } from '../appenders/network/socket/socket-options';
export { syslogAppender } from '../appenders/network/socket/syslog-appender';
export { splunkHttpAppender } from '../appenders/network/splunk/splunk-http-appender';
export { keyStore } from '../appenders/network/tls/key-store';
export { ssl } from '../appenders/network/tls/ssl';
export { trustStore } from '../appenders/network/tls/trust-store';
