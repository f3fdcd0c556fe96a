import path from 'node:path';
import type { LogEvent } from '../../events/log-event';
import type { Substitutor } from '../../lookups/lookup';

/** File systems allow 255 bytes in a name, and the configuration may add a date or an extension. */
const MAX_NAME_BYTES = 200;

const PATHS =
  /^(fileName|filePattern|tempCompressedFilePattern|basePath|path|spoolDirectory|location|eventTemplateUri)$/i;
const FILE_PATTERNS = /filePattern$/i;
const LAYOUT_PATTERNS = /^(pattern|defaultPattern|header|footer|messagePattern|exceptionPattern|subject)$/i;
/** Attributes with their own syntax, where punctuation in a value would change the meaning. */
const CODE = /^(scriptText|glob|regex|url|host|eventTemplate)$/i;

/**
 * Resolves the lookups in an attribute of a route's appender. Values from the event are untrusted, and the result is
 * parsed again as a path, a pattern or a lookup, so each value is escaped to have no special meaning there.
 */
export function resolveGuarded(substitutor: Substitutor, text: string, attribute: string, event: LogEvent): string {
  if (!text.includes('${')) return text;
  const guard = guardFor(attribute);
  let afterDollar = false;
  const resolved = substitutor.replace(text, event, (value) => {
    const guarded = guard(afterDollar ? value.replace(/^\{/, '_') : value);
    if (guarded !== '') afterDollar = guarded.endsWith('$');
    return guarded;
  });
  // An empty value at the start of `${ctx:tenant}/app.log` would lead to the root folder.
  const escapes =
    PATHS.test(attribute) && path.isAbsolute(resolved) && !path.isAbsolute(substitutor.replace(text, event, () => '_'));
  return escapes ? `.${resolved}` : resolved;
}

function guardFor(attribute: string): (value: string) => string {
  if (FILE_PATTERNS.test(attribute)) return (value) => asPath(value).replaceAll('%', '%%');
  if (PATHS.test(attribute)) return asPath;
  if (LAYOUT_PATTERNS.test(attribute)) return (value) => value.replace(/[%\\]|\$(?=\{)/g, '$&$&');
  if (CODE.test(attribute)) return (value) => (isDots(value) ? '_' : value.replace(/[^\p{L}\p{N}_.-]/gu, '_'));
  return withoutLookups;
}

const withoutLookups = (value: string): string => value.replaceAll('${', '_{');

/** Windows ignores spaces at the end of a name. */
const isDots = (name: string): boolean => /^[. ]+$/.test(name);

/** As in Log4j, a value may name subfolders. One that could point anywhere else is flattened into a single name. */
function asPath(value: string): string {
  if (value === '') return value;
  const forbidden = process.platform === 'win32' ? /[\x00-\x1f<>:"|?*]/g : /[\x00-\x1f]/g;
  const clean = withoutLookups(value).replace(forbidden, '_');
  const names = clean.split(/[\\/]/);
  const descends = names.every((name) => name !== '' && !isDots(name));
  if (descends && Buffer.byteLength(clean) <= MAX_NAME_BYTES) return clean;
  const flat = names.map((name) => (isDots(name) ? '_'.repeat(name.length) : name)).join('_');
  return `_${Buffer.from(flat).toString('utf8', 0, MAX_NAME_BYTES)}`;
}
