// Defines a custom filter and a custom pattern converter, which log4j2.xml then uses like built-in ones.
import { attribute, definePlugin, getLogger, matchResults, registerPlugin } from 'decaflog';

const sampleFilter = definePlugin({
  kind: 'filter',
  name: 'SampleFilter',
  description: 'Matches every warning, and one in so many of the other events.',
  attributes: { every: attribute.integer('One in this many matches').default(10), ...matchResults },
  create({ every, onMatch, onMismatch }) {
    let seen = 0;
    return {
      filter(event) {
        if (event.level.isMoreSpecificThan('WARN')) return onMatch;
        const result = seen % every === 0 ? onMatch : onMismatch;
        // An event with a trace comes from explain(), which must not change the count.
        if (!event.trace) seen++;
        return result;
      },
    };
  },
});

const iconConverter = definePlugin({
  kind: 'converter',
  name: 'icon',
  create: () => ({ compile: () => (event) => (event.level.isMoreSpecificThan('WARN') ? '[!]' : '[.]') }),
});

registerPlugin(sampleFilter);
registerPlugin(iconConverter);

const log = getLogger('com.acme.jobs');
for (let job = 1; job <= 7; job++) log.info('Job {} done', job);
log.warn('The queue is empty');
