import { charset } from '../../../charsets/charset';
import { createRfc5424Layout, rfc5424Attributes, rfc5424Elements } from '../../../layouts/syslog/rfc5424-layout';
import { createSyslogLayout } from '../../../layouts/syslog/syslog-layout';
import { oneOf } from '../../../plugins/attributes';
import { definePlugin } from '../../../plugins/define-plugin';
import { optional } from '../../../plugins/elements';
import { createSocketAppender, socketAttributes, socketElements } from './socket-appender';

export const syslogAppender = definePlugin({
  kind: 'appender',
  name: 'Syslog',
  description: 'Sends BSD or RFC 5424 syslog records over TCP, TLS or UDP.',
  extensionNames: ['includeNL', 'escapeNL', 'ein', 'includes', 'excludes', 'required'],
  attributes: {
    ...socketAttributes,
    format: oneOf(['BSD', 'RFC5424'], 'The record format. BSD uses only facility, newLine and newLineEscape').default(
      'BSD',
    ),
    charset: charset('The encoding of BSD records; those of RFC 5424 are always UTF-8'),
    ...rfc5424Attributes,
  },
  elements: {
    layout: optional('layout', 'Formats each event. It overrides `format` and the related attributes'),
    ...rfc5424Elements,
    ...socketElements,
  },
  create(values, context) {
    // Over TLS, RFC 5425 puts each record's length in front of it.
    const useTlsMessageFormat = values.ssl !== undefined || values.protocol === 'SSL';
    const layout =
      values.layout ??
      (values.format === 'RFC5424'
        ? createRfc5424Layout({ ...values, useTlsMessageFormat, charset: undefined }, context)
        : createSyslogLayout(values));
    return createSocketAppender(values, layout, context);
  },
});
