import type { Plugin } from '../../plugins/define-plugin';
import { contextConverters } from './converters/context-converters';
import { eventConverters } from './converters/event-converters';
import { idConverters } from './converters/id-converters';
import { locationConverters } from './converters/location-converters';
import { messageConverters } from './converters/message-converters';
import { springConverters } from './converters/spring-converters';
import { styleConverters } from './converters/style-converters';
import { textConverters } from './converters/text-converters';
import { throwableConverters } from './converters/throwable-converters';
import { timeConverters } from './converters/time-converters';
import { patternLayout } from './pattern-layout';
import { patternMatch } from './pattern-selector';
import { replace } from './replace';

export const patternPlugins: readonly Plugin[] = [
  patternLayout,
  replace,
  patternMatch,
  ...messageConverters,
  ...timeConverters,
  ...eventConverters,
  ...contextConverters,
  ...locationConverters,
  ...throwableConverters,
  ...idConverters,
  ...textConverters,
  ...styleConverters,
  ...springConverters,
];
