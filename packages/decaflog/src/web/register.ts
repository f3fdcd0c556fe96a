// Takes the place of `decaflog/register`. It does not throw, since frameworks run one start-up file in every runtime.
import { status } from '@decaflog/core/status';

status.warn(
  'decaflog/register has no effect in a browser or an edge runtime, where logging goes to the console itself',
);
