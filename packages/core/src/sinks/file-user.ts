import type { Layout } from '../layouts/layout';
import type { Position } from '../plugins/config-node';
import type { FileAccess } from './file-access';
import type { HeaderRule } from './header-footer';

/** An appender's settings for its file. If several appenders share a file, the first that is still running decides. */
export interface FileUser extends FileAccess {
  readonly name: string;
  readonly position: Position;
  readonly layout: Layout;
  readonly append: boolean;
  readonly bufferSize: number;
  readonly header: HeaderRule;
}
