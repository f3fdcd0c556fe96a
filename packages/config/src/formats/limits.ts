// Each limit is far above what real files need, and low enough that an oversized file is rejected quickly.

/** The nesting depth of elements, across all included files. */
export const MAX_DEPTH = 100;
/** The number of characters that entity expansion may add to one XML file. */
export const MAX_ENTITY_CHARACTERS = 1_000_000;
export const MAX_ENTITY_DEPTH = 16;
export const MAX_INCLUDE_DEPTH = 16;
export const MAX_INCLUDES = 500;
/** The values of a YAML file once its aliases are expanded. */
export const MAX_YAML_VALUES = 200_000;

export const TOO_DEEP = `elements are nested deeper than the limit of ${MAX_DEPTH}`;
