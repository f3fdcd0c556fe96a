import type { Socket } from 'node:net';
import { causeOf } from '../../../status/status-logger';
import { connect, formatEndpoint, whenConnected, type Endpoint } from '../delivery/connect';
import { missingClient } from '../delivery/missing-client';
import { Refusal, type QueuedRecord, type Transport } from '../delivery/transport';
import { tlsOptions, type TlsSettings } from '../tls/ssl';

type Nodemailer = typeof import('nodemailer');

export interface MailRecord extends QueuedRecord {
  readonly subject: string | undefined;
  readonly date: Date;
}

export interface SmtpSettings extends Endpoint {
  /** In order: TLS from the first byte, STARTTLS required, STARTTLS if the server offers it, and no TLS. */
  readonly security: 'smtps' | 'starttls' | 'opportunistic' | 'none';
  readonly tls: TlsSettings;
  readonly auth: { readonly user: string; readonly pass: string } | undefined;
  readonly connectTimeoutMillis: number;
  readonly readTimeoutMillis: number;
  readonly addresses: Readonly<Record<'from' | 'to' | 'cc' | 'bcc' | 'replyTo', string | undefined>>;
  readonly contentType: string;
  /** Called for each email that the server accepted. */
  readonly debug: ((message: string) => void) | undefined;
}

let loaded: Nodemailer | undefined;

export function loadNodemailer(): Nodemailer {
  try {
    return (loaded ??= require('nodemailer') as Nodemailer);
  } catch (error) {
    throw missingClient('nodemailer', error);
  }
}

/** Opens one connection per email. We create the socket instead of nodemailer, so that we can unref and destroy it. */
export class SmtpTransport implements Transport<MailRecord> {
  readonly peer: string;
  readonly batch = { count: 1, bytes: 0 };
  onLateFailure?: Transport<MailRecord>['onLateFailure'];
  #socket: Socket | undefined;

  constructor(private readonly settings: SmtpSettings) {
    this.peer = `${settings.security === 'smtps' ? 'smtps' : 'smtp'}://${formatEndpoint(settings)}`;
  }

  async send([record]: readonly MailRecord[]): Promise<void> {
    const { host, port, security, auth, connectTimeoutMillis, readTimeoutMillis, addresses, contentType } =
      this.settings;
    const { body, subject, date } = record!;
    const tls = security === 'none' ? undefined : tlsOptions(this.settings.tls);
    const secure = security === 'smtps';

    const socket = (this.#socket = connect(this.settings, connectTimeoutMillis, secure ? tls : undefined));
    await whenConnected(socket);
    await whenGreeted(socket, readTimeoutMillis);
    const mailer = loadNodemailer().createTransport({
      host,
      port,
      connection: socket,
      secure,
      secured: secure,
      requireTLS: security === 'starttls',
      ignoreTLS: security === 'none',
      tls: { ...tls, host },
      auth,
      greetingTimeout: connectTimeoutMillis,
      socketTimeout: readTimeoutMillis,
    });
    try {
      const sent = await mailer.sendMail({
        ...addresses,
        subject,
        date,
        alternatives: [{ contentType, content: body }],
      });
      this.settings.debug?.(`${this.peer} took a mail for ${sent.accepted.join(', ')}: ${sent.response}`);
      if (sent.rejected.length > 0) this.onLateFailure?.(`it refused the recipients ${sent.rejected.join(', ')}`, 0);
    } catch (error) {
      throw classify(error);
    }
  }

  abort(): void {
    this.#socket?.destroy();
    this.#socket = undefined;
  }
}

/** Waits for the server's greeting. nodemailer would wait with a timer that keeps the process alive. */
function whenGreeted(socket: Socket, timeoutMillis: number): Promise<void> {
  return new Promise<void>((resolve, reject) => {
    const silent = (): void => reject(new Error(`no greeting within ${timeoutMillis} ms`));
    const closed = (): void => reject(socket.errored ?? new Error('the connection was closed'));
    socket.setTimeout(timeoutMillis).once('timeout', silent).once('close', closed);
    socket.once('readable', () => (socket.readableLength > 0 ? resolve() : closed()));
  });
}

function classify(error: unknown): unknown {
  const { code, responseCode } = error as { code?: string; responseCode?: number };
  // The server's reply is left out, because some servers repeat the credentials that they were sent.
  if (code === 'EAUTH') return new Error(`the login was refused${responseCode ? ` with ${responseCode}` : ''}`);
  const aboutTheMail = code === 'EENVELOPE' || code === 'EMESSAGE';
  return aboutTheMail && (responseCode ?? 500) >= 500 ? new Refusal(causeOf(error)) : error;
}
