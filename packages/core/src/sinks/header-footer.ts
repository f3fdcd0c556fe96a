import type { Layout } from '../layouts/layout';
import { belongsToRun } from './belongs-to-run';
import { toUtf8 } from '../platform/encode-utf8';
import type { OpenFile } from './open-file';

/** Whether a file that exists but is empty gets the header too, or no file does. */
export type HeaderRule = 'if-new' | 'if-empty' | 'never';

/** What a layout puts around and between the records of one file. */
export class HeaderFooter {
  /** The bytes of the header, if this writer wrote it. */
  headerBytes = 0;
  /** The layout separates its records, and this writer has not yet seen one in the file. */
  awaitsFirstRecord: boolean;
  /** This writer has taken the file's footer off. */
  isResumed = false;
  /** Where the first record goes, if a document from an earlier run comes before it. */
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

  /** Without the byte-order mark that some charsets begin each text with. */
  encodeWithin(text: string): Buffer {
    return this.encode(text + text).subarray(this.encode(text).length);
  }

  /**
   * Takes the footer off a document that was closed earlier in this run, by a worker thread or an idle route, so that
   * it goes on. As in Log4j, one from an earlier run stays closed. `isAlone` says that nobody can append meanwhile.
   */
  resume(file: OpenFile, isAlone: () => boolean): void {
    if (!this.layout.document) return;
    const footer = this.footer();
    if (!file.endsWith(footer)) return;
    this.isResumed = belongsToRun(file) && isAlone();
    if (this.isResumed) file.cutOff(footer.length);
    else this.#start = file.size;
  }

  /** `records` each begin with the separator, which the first of a file must do without. */
  place(records: string | Buffer, fileSize: number): string | Buffer {
    const holdsRecords = fileSize > Math.max(this.#start, this.headerBytes, this.header().length);
    if (holdsRecords) return records;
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
