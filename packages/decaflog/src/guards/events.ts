// Guards for the plugins that an event passes on its way to an appender.
import { LogEvent, type Converter, type Filter } from '@decaflog/core';
import {
  mayHideSecrets,
  withholding,
  type PatternSelector,
  type PurgePolicy,
  type RewritePolicy,
} from '@decaflog/core/plugins';
import { causeOf, errorOnce } from '@decaflog/core/status';
import { guardProducts, reportFailure, wrongResult, type Guard } from './guard';

const FALLBACK_PATTERN = '%d %-5p %c - %m%n';
const WITHHELD = "so the event's content is withheld";

/** The product is changed in place, so that a parent plugin still sees its other members. */
export const guardFilter: Guard = (plugin) => ({
  ...plugin,
  create(values, context) {
    const product = plugin.create(values, context) as Filter | undefined;
    if (!product) return undefined;
    const filter = product.filter.bind(product);
    product.filter = (event) => {
      try {
        return filter(event);
      } catch (thrown) {
        reportFailure(plugin, 'which counts as NEUTRAL', thrown);
        return 'NEUTRAL';
      }
    };
    return product;
  },
});

export const guardConverter = guardProducts<Converter>((converter, { plugin }) => ({
  handlesThrowable: converter.handlesThrowable,
  compile(options, tools) {
    const format = converter.compile(options, tools);
    if (typeof format !== 'function') return format;
    return (event) => {
      try {
        return format(event);
      } catch (thrown) {
        // Layouts are also tried on dummy events, which have `trace` set. A failure there says nothing about real ones.
        if (!event.trace) errorOnce(`%${plugin.name} threw, so it is printed as it is written: ${causeOf(thrown)}`);
        return `%${plugin.name}`;
      }
    };
  },
}));

export const guardRewritePolicy = guardProducts<RewritePolicy>((policy, { plugin, context }) => {
  const hidesSecrets = policy.hidesSecrets ?? mayHideSecrets(context.node);
  const withheld = withholding(`${plugin.name} failed`);
  return {
    hidesSecrets,
    rewrite(event) {
      try {
        const result: unknown = policy.rewrite(event);
        return result instanceof LogEvent ? result : wrongResult(plugin, 'an event', result);
      } catch (thrown) {
        reportFailure(plugin, hidesSecrets ? WITHHELD : 'so the event is unchanged', thrown, hidesSecrets);
        return hidesSecrets ? withheld.rewrite(event) : event;
      }
    },
  };
});

export const guardPatternSelector = guardProducts<PatternSelector>((selector, { plugin, context }) => {
  const fallback = context.create('layout', 'PatternLayout', { pattern: FALLBACK_PATTERN })!;
  // A selector may be there to choose a pattern without the message for confidential events.
  const withheld = mayHideSecrets(context.node) ? withholding(`${plugin.name} failed`) : undefined;
  return {
    format(event) {
      try {
        const result: unknown = selector.format(event);
        return typeof result === 'string' ? result : wrongResult(plugin, 'a string', result);
      } catch (thrown) {
        if (!event.trace)
          reportFailure(plugin, withheld ? WITHHELD : 'so a default pattern is used', thrown, withheld !== undefined);
        return fallback.format(withheld?.rewrite(event) ?? event);
      }
    },
  };
});

export const guardPurgePolicy = guardProducts<PurgePolicy>((policy, { plugin }) => ({
  idleMillis(key) {
    try {
      const result: unknown = typeof policy.idleMillis === 'function' ? policy.idleMillis(key) : policy.idleMillis;
      return typeof result === 'number' && result >= 0 ? result : wrongResult(plugin, 'a number from 0 up', result);
    } catch (thrown) {
      reportFailure(plugin, 'so the route stays open', thrown);
      return Infinity;
    }
  },
}));
