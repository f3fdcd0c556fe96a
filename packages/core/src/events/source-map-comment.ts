import type { SourceMapPayload } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fs } from '../platform/file-system';

const MAX_BYTES = 64 * 1024 * 1024;

/**
 * The source map that a comment at the end of a file contains or names, and the map's own URL. `file` is a path or a
 * `file:` URL, and is read unless its `code` is given. Throws if the map is missing or broken.
 */
export function linkedSourceMap(file: string, code?: string): { map: SourceMapPayload; url: URL } | undefined {
  const fileUrl = file.startsWith('file:') ? new URL(file) : pathToFileURL(file);
  code ??= readLocal(fileUrl);
  const comment = code.slice(code.lastIndexOf('# sourceMappingURL=')).trimEnd();
  const reference = /^# sourceMappingURL=(\S+)(?:\s*\*\/)?$/.exec(comment)?.[1];
  if (!reference) return undefined;
  const isInline = reference.startsWith('data:');
  const url = isInline ? fileUrl : new URL(reference, fileUrl);
  return { map: JSON.parse(isInline ? decodeDataUrl(reference) : readLocal(url)) as SourceMapPayload, url };
}

function decodeDataUrl(url: string): string {
  const comma = url.indexOf(',');
  const data = url.slice(comma + 1);
  return url.slice(0, comma).endsWith(';base64') ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data);
}

/** Throws for any URL other than a `file:` URL, so a source map is never fetched over the network. */
function readLocal(url: URL): string {
  const path = fileURLToPath(url);
  const stats = fs.statSync(path);
  return stats.isFile() && stats.size <= MAX_BYTES ? fs.readFileSync(path, 'utf8') : '';
}
