import { findResource, MAX_FILE_BYTES, pathOfFileUri, readBytes } from '@decaflog/core/environment';
import { causeOf, LocatedError, type Report } from '@decaflog/core/status';
import path from 'node:path';
import { declaredEncoding, decodeFile } from '../decode-file';
import { MAX_INCLUDE_DEPTH, MAX_INCLUDES } from '../limits';
import { SourceText } from '../source-text';
import { parseXml, type XmlElement, type XmlText } from './parse-xml';

export const XINCLUDE_NAMESPACE = 'http://www.w3.org/2001/XInclude';

const isRemote = (location: string): boolean => /^(?!file:)[a-z][a-z0-9+.-]+:\/\//i.test(location);

const valueOf = (element: XmlElement, name: string): string | undefined =>
  element.attributes.find((attribute) => attribute.name === name)?.value;

/** Loads what the `include` elements of one configuration name. */
export class Includes {
  /** The included files, even missing ones, because the monitor must notice when one appears. */
  readonly files = new Set<string>();
  readonly #report: Report;
  #count = 0;
  #bytes = 0;

  constructor(report: Report) {
    this.#report = report;
  }

  /**
   * Returns the included content, or a string that says why it is unavailable, in which case a fallback applies.
   * `chain` lists the including files.
   */
  load(include: XmlElement, chain: readonly string[]): XmlElement | XmlText | string {
    const fail = (message: string): Error => new LocatedError(`XInclude: ${message}`, include.position);
    const href = valueOf(include, 'href')?.trim();
    const parse = valueOf(include, 'parse') ?? 'xml';
    if (!href) throw fail('"href" is missing');
    if (parse !== 'xml' && parse !== 'text') throw fail(`parse="${parse}" is neither xml nor text`);
    if (isRemote(href) || isRemote(include.position.file)) return 'only a local file can include, and only local files';
    if (chain.length > MAX_INCLUDE_DEPTH) throw fail(`files are nested deeper than the limit of ${MAX_INCLUDE_DEPTH}`);
    if (++this.#count > MAX_INCLUDES) throw fail(`there are more includes than the limit of ${MAX_INCLUDES}`);

    const file = /^classpath:/i.test(href)
      ? findResource(href)
      : path.resolve(path.dirname(include.position.file), pathOfFileUri(/^file:/i.test(href) ? href : `file:${href}`));
    if (!file) return `${href} is not on the class path`;
    if (parse === 'xml' && chain.some((outer) => path.resolve(outer) === file)) throw fail(`${href} includes itself`);
    this.files.add(file);
    let bytes: Buffer;
    try {
      bytes = readBytes(file);
    } catch (thrown) {
      return causeOf(thrown);
    }
    if ((this.#bytes += bytes.length) > MAX_FILE_BYTES)
      throw fail(`the included files together are larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MiB`);

    const charset = parse === 'text' ? valueOf(include, 'encoding') : declaredEncoding(bytes);
    const source = new SourceText(file, decodeFile(file, bytes, this.#report, charset));
    if (parse === 'text') return { text: source.text, position: source.positionAt(source.text.search(/\S|$/)) };
    const root = parseXml(source, this.#report);
    const pointer = valueOf(include, 'xpointer');
    return pointer === undefined ? root : point(root, pointer);
  }
}

/** Without a DTD, Java's parser supports only one form of XPointer: a path of child numbers. */
function point(root: XmlElement, pointer: string): XmlElement | string {
  const steps = /^\s*element\(\/([\d/]+)\)\s*$/.exec(pointer)?.[1]?.split('/');
  if (!steps) return `xpointer="${pointer}" is not of the form element(/1/2)`;
  let found: XmlElement | undefined = { ...root, content: [root] };
  for (const step of steps) found = found?.content.filter((item) => 'name' in item)[Number(step) - 1];
  return found ?? `xpointer="${pointer}" points at no element`;
}
