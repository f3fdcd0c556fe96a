import { isSecretName } from '../../../status/secret-names';
import type { RequestHeaders } from './request-headers';

/**
 * Identifies where a request's events end up on its server, for a reload and for the spool, whose stored format it is
 * part of. Any part of a request may decide that, as Loki's header X-Scope-OrgID does, so only the credentials are left
 * out. The batch format counts too, because records that were encoded for one format cannot be sent in another.
 */
export function destinationOf(
  method: string,
  url: URL,
  format = '',
  templates: RequestHeaders['templates'] = new Map(),
): string {
  const query = [...url.searchParams].filter(([name]) => !isSecretName(name));
  const headers = [...templates].map(([name, parts]) => [name.toLowerCase(), ...parts]).sort();
  // A user name without a password is a token.
  const user = url.password ? url.username : '';
  return JSON.stringify([method, user, url.pathname, query, format, headers]);
}
