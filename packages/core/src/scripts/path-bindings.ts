import type { Stats } from 'node:fs';

/** As a binding, it reaches a script as a `java.nio.file.Path`. */
export class PathBinding {
  constructor(readonly path: string) {}
}

/** As a binding, it reaches a script as Log4j's `PathWithAttributes`. A script's result holds the same objects. */
export class PathWithAttributes {
  constructor(
    readonly path: string,
    readonly stats: Stats,
  ) {}
}
