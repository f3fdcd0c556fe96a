import { Configurator, getLogger, ThreadContext } from 'decaflog';
import path from 'node:path';

Configurator.initialize(path.join(__dirname, '../../configs/redact-secrets.xml'));
const log = getLogger('com.acme.login');
const form = { user: 'User1', password: 's3cret' };

log.info('Signing in with {}', form);
log.info({ event: 'login', request: { headers: { Authorization: 'Bearer s3cret' } } });
ThreadContext.run({ token: 's3cret' }, () => log.info('Signed in'));
log.info('The form still has {} characters', form.password.length);
