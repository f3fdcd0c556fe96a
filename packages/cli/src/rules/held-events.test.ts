import { LAYOUT, REF, testRule, type Snippets } from '../fixtures/findings';

const THRESHOLD = '<ThresholdFilter level="INFO"/>';

function fingers(snippets: Snippets, attributes = '', content = REF): Snippets {
  const { inAppender = '', appenders = '' } = snippets;
  return {
    inRoot: '<AppenderRef ref="held"/>',
    ...snippets,
    appenders: `<Console name="out">${LAYOUT}${inAppender}</Console>
      <FingersCrossed name="held" ${attributes}>${content}</FingersCrossed>${appenders}`,
  };
}

const behindAsync = (level: string): Snippets =>
  fingers({
    level,
    appenders: '<Async name="async"><AppenderRef ref="held"/></Async>',
    inRoot: '<AppenderRef ref="async"/>',
  });

testRule(
  'nothing-held',
  [
    [fingers({}), 'no event less severe than INFO reaches it; lower the level of its loggers'],
    [fingers({ level: 'DEBUG', inRoot: '<AppenderRef ref="held" level="INFO"/>' }), 'has nothing to hold'],
    [fingers({ level: 'DEBUG' }, '', THRESHOLD + REF), 'has nothing to hold'],
    [fingers({ level: 'DEBUG' }, 'triggerLevel="DEBUG"'), 'no event less severe than DEBUG'],
    [behindAsync('INFO'), 'has nothing to hold'],
    [fingers({ level: 'DEBUG' }, '', '<AppenderRef ref="out" level="INFO"/>'), 'deny all of them'],
    [fingers({ level: 'DEBUG', inAppender: THRESHOLD }), 'deny all of them'],
  ],
  [
    fingers({ level: 'DEBUG' }),
    fingers({}, 'passLevel="WARN"'),
    fingers({ level: '${env:LOG_LEVEL:-INFO}' }),
    fingers({ loggers: '<Logger name="shop" level="DEBUG"/>' }),
    fingers({ top: '<MarkerFilter marker="DETAIL" onMatch="ACCEPT" onMismatch="NEUTRAL"/>' }),
    behindAsync('DEBUG'),
  ],
);

testRule(
  'doubled-lines',
  [[fingers({ level: 'DEBUG', loggers: `<Logger name="shop">${REF}</Logger>` }), 'written twice to "out"']],
  [fingers({ level: 'DEBUG', loggers: `<Logger name="shop" additivity="false">${REF}</Logger>` })],
);
