import { log4jProperty } from '../../environment/system-properties';

/** Reads the system property that holds the default for one of the layout's settings. */
export const templateDefault = (name: string): string | undefined => log4jProperty(`log4j.layout.jsonTemplate.${name}`);

/** Java's `de_DE` as a language tag; undefined for the default locale. Throws if it is malformed. */
export function languageTag(locale = templateDefault('locale')): string | undefined {
  return locale ? Intl.getCanonicalLocales(locale.split('_', 2).filter(Boolean).join('-'))[0] : undefined;
}
