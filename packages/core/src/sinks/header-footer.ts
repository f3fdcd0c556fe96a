import type { Layout } from '../layouts/layout';
import { belongsToRun } from './belongs-to-run';
import { toUtf8 } from '../platform/encode-utf8';
import type { OpenFile } from './open-file';

/** Which files get the header: only those that this writer created, also those that exist but are empty, or none. */
export type HeaderRule = 'if-new' | 'if-empty' | 'never';

/** The header, footer and record separator of a layout, as they apply to one open file. */
export class HeaderFooter {
  /** The size of the header in bytes, or 0 if this writer did not write it. */
  headerBytes = 0;
  /** True if the layout separates its records, as a JSON array does, and this writer has not yet written a record. */
  awaitsFirstRecord: boolean;
  /** True if this writer removed the file's footer in order to continue the document. */
  isResumed = false;
  /** The offset of the first record, if the file starts with a complete document from an earlier run. */
  #start = 0;

  constructor(
    readonly layout: Layout,
    readonly headerRule: HeaderRule,
  ) {
    this.awaitsFirstRecord = Boolean(layout.document?.separator);
  }

  header(): Buffer {
    return this.encode(this.headerRule === 'never' ? '' : (this.layout.header?.() ?? ''));
  }

  footer(): Buffer {
    return this.encode(this.layout.footer?.() ?? '');
  }

  encode(text: string): Buffer {
    const { charset } = this.layout;
    return charset && text !== '' ? charset.encode(text) : toUtf8(text);
  }

  /** Encodes a string without the byte-order mark that some charsets put before every string. */
  encodeWithin(text: string): Buffer {
    return this.encode(text + text).subarray(this.encode(text).length);
  }

  /**
   * Removes the footer from a document that was closed earlier in this run, by a worker thread or an idle route, so
   * that the document can be continued. As in Log4j, a document from an earlier run stays closed. `isAlone` tells
   * whether it is certain that no other writer can append in the meantime.
   */
  resume(file: OpenFile, isAlone: () => boolean): void {
    if (!this.layout.document) return;
    const footer = this.footer();
    if (!file.endsWith(footer)) return;
    this.isResumed = belongsToRun(file) && isAlone();
    if (this.isResumed) file.cutOff(footer.length);
    else this.#start = file.size;
  }

  /** Writes the header to an empty file if the rule allows it. `isNew` says that this writer created or truncated it. */
  writeHeader(file: OpenFile, isNew: boolean, isShared: () => boolean): void {
    const header = this.header();
    // If the file is shared, the writer that created it is about to write the header.
    if (header.length === 0 || !(isNew || (this.headerRule === 'if-empty' && !isShared()))) return;
    file.append(header);
    this.headerBytes = file.size;
  }

  /** Writes this writer's first records, which may or may not be the first in the file. */
  writeFirst(file: OpenFile, records: string | Buffer): void {
    const placed = this.#place(records, file.regular ? file.stats.size : file.size);
    if (typeof placed === 'string') file.appendText(placed);
    else file.append(placed);
  }

  /** Every record starts with the separator. This removes it from the first record if the file has no records yet. */
  #place(records: string | Buffer, fileSize: number): string | Buffer {
    const hasRecords = fileSize > Math.max(this.#start, this.headerBytes, this.header().length);
    if (hasRecords) return records;
    const text = this.layout.document!.separator!;
    const separator = this.encodeWithin(text);
    const end = this.encode(text).length;
    const start = end - separator.length;
    const bytes = typeof records === 'string' ? toUtf8(records) : records;
    // An appender with another layout may share the file.
    if (!bytes.subarray(start, end).equals(separator)) return records;
    return Buffer.concat([bytes.subarray(0, start), bytes.subarray(end)]);
  }
}
