import { decodeProperties, lazyModule, MAX_FILE_BYTES } from '@decaflog/core/environment';
import type { ConfigNode } from '@decaflog/core/plugins';
import { LocatedError, type Report } from '@decaflog/core/status';
import { declaredEncoding, decodeFile } from './decode-file';
import { SourceText } from './source-text';
import { readXml } from './xml/read-xml';

interface ConfigDocument {
  readonly root: ConfigNode;
  /** The file itself, then those that it includes. */
  readonly files: string[];
}

const other = lazyModule(
  'the reader of that format',
  () => require('./other-formats') as typeof import('./other-formats'),
);

/** Reads a configuration in the format that the extension of `file` names, or else as XML. Throws a LocatedError. */
export function readDocument(
  { file, content }: { file: string; content: Buffer | string },
  report: Report,
): ConfigDocument {
  if (content.length > MAX_FILE_BYTES) {
    const message = `the file is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MiB`;
    throw new LocatedError(message, { file, line: 1, column: 1 });
  }
  const source = (decode = (bytes: Buffer) => decodeFile(file, bytes, report)): SourceText =>
    new SourceText(file, typeof content === 'string' ? content : decode(content));

  switch (extensionOf(file)) {
    case 'json':
    case 'jsn':
      return { root: other().dataToTree(other().parseJson(source()), report), files: [file] };
    case 'yaml':
    case 'yml':
      return { root: other().dataToTree(other().parseYaml(source()), report), files: [file] };
    case 'cfg':
    case 'properties':
      return { root: other().readPropertiesFormat(source(decodeProperties), report), files: [file] };
    default: {
      const { root, included } = readXml(
        source((bytes) => decodeFile(file, bytes, report, declaredEncoding(bytes))),
        report,
      );
      return { root, files: [file, ...included] };
    }
  }
}

function extensionOf(file: string): string {
  const name = /^https?:/i.test(file) ? file.replace(/[?#].*/s, '') : file;
  return name.slice(name.lastIndexOf('.') + 1).toLowerCase();
}
