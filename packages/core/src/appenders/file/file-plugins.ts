import type { Plugin } from '../../plugins/define-plugin';
import { file } from './file';
import { onStartupTriggeringPolicy } from './policies/on-startup-triggering-policy';
import { policies } from './policies/policies';
import { sizeBasedTriggeringPolicy } from './policies/size-based-triggering-policy';
import { timeBasedTriggeringPolicy } from './policies/time-based-triggering-policy';
import { randomAccessFile } from './random-access-file';
import { rollingFile } from './rolling-file';
import { rollingRandomAccessFile } from './rolling-random-access-file';
import { defaultRolloverStrategy } from './strategies/default-rollover-strategy';
import { directWriteRolloverStrategy } from './strategies/direct-write-rollover-strategy';

export const filePlugins: readonly Plugin[] = [
  file,
  randomAccessFile,
  rollingFile,
  rollingRandomAccessFile,
  policies,
  sizeBasedTriggeringPolicy,
  timeBasedTriggeringPolicy,
  onStartupTriggeringPolicy,
  defaultRolloverStrategy,
  directWriteRolloverStrategy,
];
