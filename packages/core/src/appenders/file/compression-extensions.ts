/** The extensions of a `filePattern` that mean compression to Log4j. */
export const EXTENSIONS = ['.gz', '.zip', '.deflate', '.zst', '.bz2', '.xz', '.pack200'] as const;
export type Extension = (typeof EXTENSIONS)[number];

export const isCompressed = (file: string): boolean => EXTENSIONS.some((extension) => file.endsWith(extension));
