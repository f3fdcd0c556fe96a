import type { LogEvent } from '../../../events/log-event';
import type { Layout } from '../../../layouts/layout';

/** Encodes a layout's output in that layout's charset. */
export const encode = (layout: Layout, text = ''): Buffer =>
  layout.charset ? layout.charset.encode(text) : Buffer.from(text);

export const encodeEvent = (layout: Layout, event: LogEvent): Buffer =>
  layout.encode?.(event) ?? encode(layout, layout.format(event));
