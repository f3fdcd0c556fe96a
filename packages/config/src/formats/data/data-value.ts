import type { Position } from '@decaflog/core/plugins/config-node';

/** A value of JSON or YAML, with its place. A scalar is the text that Log4j would see, and null is undefined. */
export type DataValue = { readonly position: Position } & (
  | { readonly type: 'scalar'; readonly text: string | undefined }
  | { readonly type: 'list'; readonly items: readonly DataValue[] }
  | { readonly type: 'map'; readonly entries: readonly DataEntry[] }
);

export interface DataEntry {
  readonly key: string;
  readonly position: Position;
  readonly value: DataValue;
}
