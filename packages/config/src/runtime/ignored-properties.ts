import { log4jProperty, READ_PROPERTIES, unaskedLog4jNames } from '@decaflog/core/environment';
import { callSettings, Level } from '@decaflog/core';
import { status } from '@decaflog/core/status';
import { MESSAGE_FACTORIES } from '@decaflog/core/formats';
import { isOn } from './apply-properties';
import type { Source } from './sources';

/** The messages that were already reported, so that a reload does not repeat them. */
const reported = new Set<string>();

function report(level: Level, message: string): void {
  if (!reported.has(message)) status.log(level, message);
  reported.add(message);
}

/** Reports each Log4j property that is set but has no effect here. Call it after `sources` have been built. */
export function reportIgnoredProperties(sources: readonly Source[]): void {
  reportIgnoredValues();
  const { properties, variables } = unaskedLog4jNames();
  const isListed = (name: string): boolean => (READ_PROPERTIES as readonly string[]).includes(name);
  if (properties.every(isListed) && variables.length === 0) return;
  const whyIgnored = loadReasons();
  // A lookup such as `$${sys:log4j.dir}` asks for its property only at an event or a rollover.
  const texts = sources.map(({ content }) => String(content));
  const isLookedUp = (name: string): boolean => texts.some((text) => text.includes(`:${name}`));
  for (const name of [...properties, ...variables]) {
    const why = isLookedUp(name) ? undefined : whyIgnored?.(name, !properties.includes(name));
    if (why) report(why.level, `${name} is ignored: ${why.reason}`);
  }
}

/**
 * Returns undefined if the module cannot be loaded, because advice on settings must not make a logging call or a reload
 * fail.
 */
function loadReasons(): typeof import('./why-ignored').whyIgnored | undefined {
  try {
    return (require('./why-ignored') as typeof import('./why-ignored')).whyIgnored;
  } catch {
    return undefined;
  }
}

function reportIgnoredValues(): void {
  const factory = log4jProperty('log4j2.messageFactory');
  if (factory && !callSettings.messageFactory) {
    const known = [...MESSAGE_FACTORIES.keys()].join(', ');
    report(Level.WARN, `log4j2.messageFactory is ignored: "${factory}" is none of Log4j's own, which are ${known}`);
  }
  for (const key of ['disableThreadContext', 'disableThreadContextMap'] as const) {
    if (isOn(key) && !isOn('log4j2.disableThreadContext') && !isOn('log4j2.disableThreadContextMap'))
      report(Level.WARN, `${key} leaves the context map on, as it does in Log4j 2.26; write log4j2.${key}`);
  }
}
