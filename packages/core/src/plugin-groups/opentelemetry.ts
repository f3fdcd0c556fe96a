// The OpenTelemetry appender. It has its own group so that it does not slow down the start of an AWS Lambda function.
export { openTelemetryAppender } from '../vendors/opentelemetry/opentelemetry-appender';
