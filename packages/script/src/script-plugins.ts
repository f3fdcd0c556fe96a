import type { Plugin } from '@decaflog/core/plugins/define-plugin';
import { script } from './elements/script';
import { scriptFile } from './elements/script-file';
import { scriptRef } from './elements/script-ref';
import { scripts } from './elements/scripts';

export const scriptPlugins: readonly Plugin[] = [scripts, script, scriptFile, scriptRef];
