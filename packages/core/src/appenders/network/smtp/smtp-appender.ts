import { hostname } from 'node:os';
import { SystemProperties } from '../../../environment/system-properties';
import type { LogEvent } from '../../../events/log-event';
import type { Filter } from '../../../filters/filter';
import type { Layout } from '../../../layouts/layout';
import { compilePattern } from '../../../layouts/pattern/compile-pattern';
import { flag, integer, oneOf, text } from '../../../plugins/attributes';
import { definePlugin, type ValuesOf } from '../../../plugins/define-plugin';
import { optional } from '../../../plugins/elements';
import type { PluginContext } from '../../../plugins/plugin-context';
import { status } from '../../../status/status-logger';
import { checkPort, DEFAULT_CONNECT_MILLIS, unbracket } from '../delivery/connect';
import { NetworkAppender } from '../delivery/network-appender';
import { spoolAttributes, type RecordCodec } from '../delivery/spool/spool-settings';
import { DEFAULT_TLS, sslKind } from '../tls/ssl';
import { CyclicBuffer } from './cyclic-buffer';
import { loadNodemailer, SmtpTransport, type MailRecord, type SmtpSettings } from './smtp-transport';

const MAX_SUBJECT_LENGTH = 900;

const attributes = {
  to: text('The recipients, separated by commas'),
  cc: text('The recipients of a copy'),
  bcc: text('The recipients of a blind copy'),
  from: text("The sender; by default, the current user at this machine's host name"),
  replyTo: text('The addresses for replies'),
  subject: text('A pattern for the subject, applied to the event that triggers the mail'),
  smtpProtocol: oneOf(['smtp', 'smtps'], 'The protocol. smtps uses TLS from the start of the connection').default(
    'smtp',
  ),
  smtpHost: text("The server; this machine's host name by default"),
  smtpPort: integer('The port; 25 for smtp and 465 for smtps by default'),
  smtpUsername: text('The name to log in with'),
  smtpPassword: text('The password to log in with').secret(),
  smtpDebug: flag("Whether the server's reply to each email is reported as a status message at INFO").default(false),
  bufferSize: integer('How many preceding events are included in an email').default(512),
  ...spoolAttributes,
};

const elements = {
  layout: optional('layout', 'Formats the mail; HtmlLayout by default'),
  ssl: optional(
    sslKind,
    'The key store and trust store for TLS. With the protocol smtp, this element makes STARTTLS mandatory',
  ),
};

const codec: RecordCodec<MailRecord> = {
  toFields: ({ subject, date }) => ({ subject, date: date.getTime() }),
  fromFields(body, fields) {
    const { subject, date } = fields as { subject?: string; date: number };
    return { body, subject, date: new Date(date) };
  },
};

type SmtpValues = ValuesOf<typeof attributes, typeof elements> & { name: string; ignoreExceptions: boolean };

/**
 * Unlike other appenders, this one keeps the events that its filter denies, and mails them with the next accepted
 * event.
 */
class SmtpAppender extends NetworkAppender<MailRecord> {
  readonly defaultFilter: Filter | undefined;
  readonly #earlier: CyclicBuffer<LogEvent>;

  constructor(values: SmtpValues, layout: Layout, context: PluginContext) {
    const earlier = new CyclicBuffer<LogEvent>(values.bufferSize);
    const settings = readSettings(values, layout, context);
    const subjectOf = compileSubject(values.subject, context);
    const toRecord = (trigger: LogEvent): MailRecord => {
      const header = layout.header?.() ?? '';
      const records = [...earlier.takeAll(), trigger].map((event) => layout.format(event));
      const body = Buffer.from(header + records.join('') + (layout.footer?.() ?? ''));
      return { body, subject: subjectOf(trigger), date: new Date(trigger.timeMillis) };
    };
    super(
      {
        name: values.name,
        ignoreExceptions: values.ignoreExceptions,
        layout,
        transport: new SmtpTransport(settings),
        loadClient: loadNodemailer,
        destination: JSON.stringify(settings.addresses),
        secrets: [values.smtpPassword],
        toRecord,
        // The default sender has the host name in it, which a new container changes.
        spool: { ...values, codec, destination: JSON.stringify([values.to, values.cc, values.bcc]) },
      },
      context,
    );
    this.#earlier = earlier;
    this.defaultFilter = context.create('filter', 'ThresholdFilter');
  }

  denied(event: LogEvent): void {
    if (this.#earlier.capacity > 0) this.#earlier.add(event.freeze());
  }
}

export const smtpAppender = definePlugin({
  kind: 'appender',
  name: 'SMTP',
  description:
    'Emails each event that passes its filter (ERROR by default) with the preceding events. It needs nodemailer.',
  attributes,
  elements,
  preload: loadNodemailer,
  create(values, context) {
    if (!values.to && !values.cc && !values.bcc) throw new Error('it needs a recipient in to, cc or bcc');
    if (values.bufferSize < 0) throw new Error('bufferSize cannot be negative');
    const layout = values.layout ?? context.create('layout', 'HtmlLayout');
    return layout && new SmtpAppender(values, layout, context);
  },
});

/**
 * Log4j passes the system properties to JavaMail, so configurations use `mail.*` for settings that have no attribute.
 */
function readSettings(values: SmtpValues, layout: Layout, context: PluginContext): SmtpSettings {
  const { smtpProtocol, smtpUsername: user, smtpPassword: pass, ssl, to, cc, bcc, replyTo } = values;
  const property = (name: string) => SystemProperties.get(`mail.${smtpProtocol}.${name}`);
  const general = (name: string) => property(name) ?? SystemProperties.get(`mail.${name}`);
  const isOn = (name: string) => property(name)?.toLowerCase() === 'true';
  const number = (name: string) => (/^[1-9]\d{0,8}$/.test(property(name) ?? '') ? Number(property(name)) : undefined);

  let security: SmtpSettings['security'] = isOn('starttls.enable') ? 'opportunistic' : 'none';
  if (ssl || isOn('starttls.required')) security = 'starttls';
  if (smtpProtocol === 'smtps' || isOn('ssl.enable')) security = 'smtps';
  const from = values.from ?? general('from') ?? `${SystemProperties.get('user.name')}@${hostname()}`;
  return {
    host: unbracket(values.smtpHost ?? general('host') ?? hostname()),
    port: checkPort(values.smtpPort || number('port') || (security === 'smtps' ? 465 : 25)),
    security,
    tls: ssl ?? DEFAULT_TLS,
    auth: user !== undefined && pass !== undefined ? { user, pass } : undefined,
    connectTimeoutMillis: number('connectiontimeout') ?? DEFAULT_CONNECT_MILLIS,
    readTimeoutMillis: number('timeout') ?? 60_000,
    addresses: { from, to, cc, bcc, replyTo },
    contentType: `${(layout.contentType ?? 'text/plain').split(';')[0]}; charset=UTF-8`,
    debug: values.smtpDebug ? (message) => status.info(message, context.position()) : undefined,
  };
}

function compileSubject(pattern: string | undefined, context: PluginContext): (event: LogEvent) => string | undefined {
  if (!pattern) return () => undefined;
  const format = compilePattern(pattern, context, { alwaysWriteExceptions: false });
  // A line break would start another header, and servers reject header lines of more than 998 characters.
  return (event) =>
    format(event)
      .replace(/[\0-\x1f\x7f\x85\u2028\u2029]+/g, ' ')
      .trim()
      .slice(0, MAX_SUBJECT_LENGTH);
}
