import {
  displayUrl,
  fetchResource,
  findResource,
  fs,
  isHttpUrl,
  readBytes,
  springDefaultConfiguration,
} from '@decaflog/core/environment';
import { Level } from '@decaflog/core';
import { causeOf, status, type Report } from '@decaflog/core/status';
import { startsWithTilde, TILDE_ADVICE } from '../build/check-path';

/** A list of paths and URLs to merge, or a string of XML. */
export type Input = readonly string[] | { readonly xml: string };

export interface Source {
  /** The path, or the name to show in messages. */
  readonly file: string;
  readonly content: Buffer | string;
  readonly remote: boolean;
}

interface Copy {
  body?: Buffer;
  lastModified?: string;
  failure?: string;
}

/** The sources of a configuration, with a cached copy of each remote one. */
export class Sources {
  readonly #copies = new Map<string, Copy>();

  constructor(private readonly input: Input) {
    if (!('xml' in input)) for (const url of input.filter(isHttpUrl)) this.#copies.set(url, {});
  }

  get empty(): boolean {
    return !('xml' in this.input) && this.input.length === 0;
  }

  get remote(): boolean {
    return this.#copies.size > 0;
  }

  /** Returns the sources that can be read now, and whether that is all of them. */
  read(report: Report): { sources: Source[]; whole: boolean } {
    const { input } = this;
    if ('xml' in input) return { sources: [{ file: 'log4j2.xml', content: input.xml, remote: false }], whole: true };
    const sources = input.flatMap((location) => this.#readOne(location, report) ?? []);
    return { sources, whole: sources.length === input.length };
  }

  /** Fetches each remote source, and resolves to whether any has changed. After a failure, the cached copy is kept. */
  async fetch(keepProcessAlive: boolean): Promise<boolean> {
    const changes = await Promise.all([...this.#copies].map(([url, copy]) => refresh(url, copy, keepProcessAlive)));
    return changes.includes(true);
  }

  #readOne(location: string, report: Report): Source | undefined {
    const copy = this.#copies.get(location);
    if (copy) return copy.body && { file: displayUrl(location), content: copy.body, remote: true };
    try {
      const file = findResource(location);
      if (file) return { file, content: readBytes(file), remote: false };
      const builtIn = springDefaultConfiguration(location);
      if (builtIn) return { file: location, content: builtIn, remote: false };
      const cause = fs.existsSync(location) ? 'is a folder, not a file' : 'does not exist';
      const advice = startsWithTilde(location) ? `; ${TILDE_ADVICE}` : '';
      report(Level.ERROR, `The configuration ${displayUrl(location)} ${cause}${advice}`);
    } catch (thrown) {
      report(Level.ERROR, `The configuration ${displayUrl(location)} cannot be read: ${causeOf(thrown)}`);
    }
    return undefined;
  }
}

async function refresh(url: string, copy: Copy, keepProcessAlive: boolean): Promise<boolean> {
  try {
    const answer = await fetchResource(url, { lastModified: copy.lastModified, keepProcessAlive });
    if (answer.status === 'not-found') throw new Error('the server does not have it');
    copy.failure = undefined;
    if (answer.status === 'not-modified') return false;
    const changed = !copy.body?.equals(answer.body);
    Object.assign(copy, { body: answer.body, lastModified: answer.lastModified });
    return changed;
  } catch (thrown) {
    const failure = causeOf(thrown);
    if (failure !== copy.failure) status.error(`The configuration ${displayUrl(url)} cannot be fetched: ${failure}`);
    copy.failure = failure;
    return false;
  }
}
