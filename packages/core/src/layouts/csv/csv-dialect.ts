import { EOL } from '../../text/line-end';

export const QUOTE_MODES = ['ALL', 'ALL_NON_NULL', 'MINIMAL', 'NON_NUMERIC', 'NONE'] as const;

export interface CsvDialect {
  readonly delimiter: string;
  readonly quote: string | undefined;
  readonly escape: string | undefined;
  readonly quoteMode: (typeof QUOTE_MODES)[number];
  readonly nullString: string | undefined;
  readonly recordSeparator: string;
  readonly trim: boolean;
}

export const PLAIN_DIALECT: CsvDialect = {
  delimiter: ',',
  quote: '"',
  escape: undefined,
  quoteMode: 'MINIMAL',
  nullString: undefined,
  recordSeparator: '\r\n',
  trim: false,
};

const SQL_TEXT = {
  delimiter: '\t',
  quote: undefined,
  escape: '\\',
  quoteMode: 'ALL_NON_NULL',
  nullString: '\\N',
  recordSeparator: '\n',
} as const;

/** How each named format differs from the plain one when writing. */
export const CSV_FORMATS = {
  Default: {},
  Excel: {},
  InformixUnload: { delimiter: '|', escape: '\\', recordSeparator: '\n' },
  InformixUnloadCsv: { recordSeparator: '\n' },
  MongoDBCsv: { escape: '"' },
  MongoDBTsv: { delimiter: '\t', escape: '"' },
  MySQL: SQL_TEXT,
  Oracle: { escape: '\\', nullString: '\\N', recordSeparator: EOL, trim: true },
  PostgreSQLCsv: { quoteMode: 'ALL_NON_NULL', nullString: '', recordSeparator: '\n' },
  PostgreSQLText: SQL_TEXT,
  RFC4180: {},
  TDF: { delimiter: '\t' },
} satisfies Record<string, Partial<CsvDialect>>;

/** Throws if the dialect is ambiguous, so that a CSV parser could not read its output back. */
export function checkDialect({ delimiter, quote, escape, quoteMode }: CsvDialect): void {
  if ([delimiter, quote, escape].some((char) => char === '\r' || char === '\n'))
    throw new Error('delimiter, quote and escape must not be line breaks');
  if (delimiter === quote || delimiter === escape) throw new Error('the delimiter must differ from quote and escape');
  if (quoteMode === 'NONE' && escape === undefined) throw new Error('quoteMode NONE needs an escape character');
}
