import type { Stats } from 'node:fs';
import path from 'node:path';
import { MAX_FILE_BYTES, readBytes } from '../environment/decode-text';
import { checkProtocol, displayUrl, fetchResource, isHttpUrl } from '../environment/fetch-resource';
import { fs } from '../platform/file-system';
import { findResource, pathOfFileUri } from '../environment/resources';
import { workingFolder } from '../platform/working-folder';

/**
 * The source of a MutableThreadContextMapFilter's document. A read returns undefined if the document does not exist.
 */
export interface ContextMapSource {
  /** The name to show in messages. It contains no password. */
  readonly name: string;
  /** Reads synchronously. Only a local file supports this. */
  readonly readNow?: () => Buffer | undefined;
  read(signal: AbortSignal): Promise<Buffer | undefined>;
}

/** Throws if the protocol cannot or may not be used. */
export function contextMapSource(location: string): ContextMapSource {
  if (isHttpUrl(location)) return httpSource(location);
  const scheme = /^([a-z][a-z\d+.-]+):/i.exec(location)?.[1]?.toLowerCase();
  if (scheme && scheme !== 'file' && scheme !== 'classpath')
    throw new Error(`the protocol ${scheme} is not supported; give a path, or a file:, https: or http: URL`);
  const name = scheme === 'file' ? pathOfFileUri(location) : location.replace(/^classpath:\/*/i, '');
  return fileSource(findResource(location) ?? path.resolve(workingFolder(), name));
}

function fileSource(file: string): ContextMapSource {
  const check = (stats: Stats): void => {
    // Opening a pipe would block forever.
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > MAX_FILE_BYTES) throw new Error(`it is larger than ${MAX_FILE_BYTES} bytes`);
  };
  return {
    name: file,
    readNow() {
      try {
        check(fs.statSync(file));
        return readBytes(file);
      } catch (error) {
        return unlessMissing(error);
      }
    },
    read: (signal) =>
      fs.promises
        .stat(file)
        .then(check)
        .then(() => fs.promises.readFile(file, { signal }))
        .catch(unlessMissing),
  };
}

function unlessMissing(error: unknown): undefined {
  const { code } = error as NodeJS.ErrnoException;
  if (code !== 'ENOENT' && code !== 'ENOTDIR') throw error;
}

function httpSource(url: string): ContextMapSource {
  checkProtocol(url);
  let last: { body: Buffer; lastModified: string | undefined } | undefined;
  return {
    name: displayUrl(url),
    async read(signal) {
      const fetched = await fetchResource(url, { lastModified: last?.lastModified, signal });
      if (fetched.status !== 'not-modified') last = fetched.status === 'ok' ? fetched : undefined;
      return last?.body;
    },
  };
}
