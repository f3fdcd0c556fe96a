import { disableContext } from '@decaflog/context';
import { givenProperty, log4jProperty, preload, type ReadProperty } from '@decaflog/core/environment';
import { callSettings } from '@decaflog/core';
import { compileDateFormat, findMessageFactory, resolveZone, setFormatZone, type Zone } from '@decaflog/core/formats';

/** Whether a property is "true". As in Java, any other value is false. */
export const isOn = (key: ReadProperty): boolean => log4jProperty(key)?.trim().toLowerCase() === 'true';

/** Applies the system properties that affect logging calls. Call it before building, because layouts depend on them. */
export function applyProperties(): void {
  const factoryName = log4jProperty('log4j2.messageFactory');
  callSettings.messageFactory = factoryName ? findMessageFactory(factoryName) : undefined;
  callSettings.appendFields = isOn('log4j2.appendFields');

  const both = isOn('log4j2.disableThreadContext');
  disableContext(
    both || isOn('log4j2.disableThreadContextMap'),
    // In Log4j 2.26, the old names without a prefix affect only the stack.
    both ||
      isOn('log4j2.disableThreadContextStack') ||
      isOn('disableThreadContext') ||
      isOn('disableThreadContextStack'),
  );

  // Any lookup, script or message may later format a time in that zone, which requires Luxon.
  if (givenProperty('user.timezone')) preload(resolveZone);

  // Few programs use the `%t` format specifier, so the zone is resolved only on first use.
  let zone: Zone | undefined;
  let zoneName: ((millis: number) => string) | undefined;
  setFormatZone({
    offsetAt: (millis) => (zone ??= resolveZone()).offsetAt(millis),
    nameAt: (millis) => (zoneName ??= compileDateFormat('z', { locale: 'en-US' }))(millis),
  });
}
