/** A position in a configuration file. Lines and columns start at 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface ConfigAttribute {
  readonly name: string;
  /** The value as it is written, before lookups are resolved. */
  readonly value: string;
  readonly position: Position;
}

/** An element of a configuration, whatever its file format. Names keep the author's spelling. */
export interface ConfigNode {
  readonly name: string;
  readonly attributes: readonly ConfigAttribute[];
  readonly children: readonly ConfigNode[];
  /** The element's own text, trimmed; undefined if it has none. */
  readonly text: string | undefined;
  /** Where the element's text starts. */
  readonly textPosition?: Position;
  /** @internal The children that the file's parser reported as invalid and left out. */
  readonly leftOut?: readonly Pick<ConfigNode, 'name' | 'position'>[];
  /** @internal In JSON and YAML, the key of the list that this element is an item of. */
  readonly listKey?: string;
  readonly position: Position;
}

export const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export function findAttribute(node: ConfigNode, name: string): ConfigAttribute | undefined {
  return node.attributes.find((attribute) => sameName(attribute.name, name));
}
