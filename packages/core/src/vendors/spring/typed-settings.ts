// Spring Boot refuses to start if one of these settings has a wrong value. Here it is reported and its default is used.
import type { SpringEnvironment } from '../../environment/spring/spring-environment';
import type { PluginContext } from '../../plugins/plugin-context';

export function booleanSetting(spring: SpringEnvironment, key: string, context: PluginContext): boolean | undefined {
  const word = spring.get(key)?.trim().toLowerCase();
  if (!word) return undefined;
  if (['true', 'on', 'yes', '1'].includes(word)) return true;
  if (['false', 'off', 'no', '0'].includes(word)) return false;
  context.warn(`${key} is neither true nor false, and is ignored`);
  return undefined;
}

export function positiveSetting(spring: SpringEnvironment, key: string, context: PluginContext): number | undefined {
  const digits = spring.get(key)?.trim();
  if (!digits) return undefined;
  if (/^\+?\d+$/.test(digits) && Number(digits) > 0) return Number(digits);
  context.warn(`${key} is not a whole number above 0, and is ignored`);
  return undefined;
}
