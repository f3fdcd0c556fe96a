import type { Plugin } from '../../plugins/define-plugin';
import { file } from './file';
import { memoryMappedFile } from './memory-mapped-file';
import { randomAccessFile } from './random-access-file';

export const filePlugins: readonly Plugin[] = [file, randomAccessFile, memoryMappedFile];
