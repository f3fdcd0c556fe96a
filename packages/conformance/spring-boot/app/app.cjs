// Logs what App.java logs.
const { getLogger, ThreadContext } = require('decaflog');

console.log(`pid ${process.pid}`);

const log = getLogger('app');
for (const level of ['TRACE', 'DEBUG', 'INFO', 'WARN', 'FATAL']) log.log(level, 'plain');
ThreadContext.put('spanId', 'abc');
log.info('span');
ThreadContext.put('traceId', '0123456789abcdef0123456789abcdef');
log.error('failed', Object.assign(new Error('boom'), { name: 'java.lang.Error', stack: '' }));
