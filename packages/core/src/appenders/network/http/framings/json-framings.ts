import type { Layout } from '../../../../layouts/layout';
import { commaSeparated, concatenate, type Framing } from './framing';
import { jsonDocument } from './record-text';

export const jsonLines = (layout: Layout): Framing => ({
  contentType: 'application/x-ndjson',
  encode: (event) => ({ body: Buffer.from(`${jsonDocument(layout, event)}\n`) }),
  join: concatenate,
});

export const jsonArray = (layout: Layout): Framing => ({
  contentType: 'application/json',
  encode: (event) => ({ body: Buffer.from(jsonDocument(layout, event)), extraBytes: '[]'.length }),
  join: (records) =>
    commaSeparated(
      '[',
      records.map(({ body }) => body),
      ']',
    ),
});
