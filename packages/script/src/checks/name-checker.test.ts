import { withFilter } from '@decaflog/core/testing';
import { configure } from '@decaflog/test-support/configure';
import { getLogger } from 'decaflog';
import { compilerFor } from '../languages';
import { NameChecker } from './name-checker';

function findings(language: string, source: string, owner = 'ScriptFilter'): string[] {
  const checker = new NameChecker(owner, false, (name) => name === 'region');
  compilerFor(language, false)(source).check(checker);
  return checker.findings.map(({ severity, message }) => `${severity} ${message}`);
}

test.each([
  [
    'groovy',
    'logevent.level',
    'ERROR uses the variable "logevent", which does not exist here; did you mean "logEvent"?',
  ],
  ['groovy', 'level.name()', 'ERROR uses the variable "level", which does not exist here; a ScriptFilter has logEvent'],
  ['groovy', 'Flags.isOn()', 'ERROR uses "Flags", which is neither a variable nor an available class'],
  ['groovy', 'isNoise(1)', 'ERROR calls the method "isNoise"'],
  ['groovy', 'logEvent.logerName', 'which LogEvent does not have here; did you mean "loggerName"?'],
  ['groovy', 'def m = logEvent.marker; m?.name?.startWith("a")', 'did you mean "startsWith"?'],
  ['groovy', '[1].any { "${System.getEnviron()}" }', 'ERROR uses the method "getEnviron", which System does not'],
  ['groovy', 'org.apache.logging.log4j.Level.WARNING', 'did you mean "WARN"?'],
  ['groovy', 'logEvent.message.formatedMessage', 'WARN uses the property "formatedMessage", which no built-in Message'],
  ['groovy', 'Level.INFO', 'INFO uses Level without an import, which works here but not in Log4j; add "import org.'],
  ['groovy', 'logEvent.contextData.user', 'INFO uses "user" of a ReadOnlyStringMap'],
  ['groovy', 'region', 'INFO uses the variable "region", which works here but not in Log4j'],
  ['groovy', '"${logEvent.level}" in ["WARN"]', 'INFO uses an interpolated string'],
  ['js', 'marker != null', 'ERROR uses the variable "marker"'],
  ['js', 'var level = logEvent.getLevel(); level.isAtLeast(1)', 'ERROR uses the method "isAtLeast", which Level'],
  ['js', 'logEvent.getLoggerName().tokenize(".")', 'ERROR uses the method "tokenize", which String'],
  ['js', 'new java.net.Socket()', 'ERROR uses the Java class java.net.Socket'],
  ['js', 'Java.type("com.acme.Flags")', 'ERROR uses the Java class com.acme.Flags'],
  ['js', 'logEvent.levle == "INFO"', 'WARN uses the property "levle"'],
  ['js', 'return true', 'INFO uses "return" outside a function'],
  ['js', 'System.getenv("A")', 'INFO uses System without its package'],
  ['js', 'logEvent.loggerName.split("\\\\.")', 'INFO passes a string to split'],
])('in %s, %s is reported', (language, source, finding) => {
  expect(findings(language, source)).toEqual([expect.stringContaining(finding)]);
});

test.each([
  ['groovy', 'if (logEvent.marker) flagged = true; flagged'],
  ['groovy', 'binding.hasVariable("level") ? level : null'],
  ['groovy', 'binding.limit = 1; binding.variables["other"] = 2; limit + other'],
  ['groovy', 'try { missing.call() } catch (e) { false }'],
  ['groovy', 'logEvent.with { loggerName.isEmpty() && getMarker() }'],
  ['groovy', 'def value = logEvent.level; value = value.name(); value.toLowerCase()'],
  ['groovy', 'logEvent.thrown.statusCode == 404 || logEvent.thrown.causeCode || logEvent.message.orderId'],
  ['groovy', 'logEvent.contextMap.anything; logEvent.marker.parents*.name; [name: 1].name'],
  ['groovy', 'def logEvent = [custom: 1]; logEvent.custom'],
  ['js', 'typeof marker != "undefined" && marker'],
  ['js', 'const { a, b: [c = 1] } = { a: 1, b: [] }; outer: for (const d of [a, c]) break outer'],
  ['js', 'String.prototype.shout = function () { return this; }; logEvent.loggerName.shout()'],
  ['js', 'logEvent.getUser && logEvent.getUser()'],
  ['js', 'with (logEvent) loggerName'],
  ['js', 'var java = { Local: 1 }; java.Local + logEvent.level.name.length + logEvent.contextStack.at(-1)'],
])('in %s, %s is fine', (language, source) => {
  expect(findings(language, source)).toEqual([]);
});

test('the entries of pathList have a known type', () => {
  const source = 'pathList.findAll { it.attributes.lastModified() < 1 || it.path.fileName.toString().endsWith(".gz") }';
  expect(findings('groovy', source, 'ScriptCondition')).toEqual([expect.stringContaining('"lastModifiedTime"?')]);
});

test("a third party's element may pass any variable", () => {
  expect(findings('groovy', 'anything', 'CustomPolicy')).toEqual([]);
});

test('a named script is checked where it is used, and still runs', () => {
  const filter = '<Filters><ScriptFilter onMatch="ACCEPT"><ScriptRef ref="s"/></ScriptFilter></Filters>';
  const scripts = '<Scripts><Script name="s" language="groovy">true ||\n  logEvent.marker</Script></Scripts>';
  const load = (place?: 'context') => configure(withFilter(filter, place).replace('<Configuration>', `$&${scripts}`));
  expect(load().status).toEqual([]);
  const { status, lines } = load('context');
  getLogger('app').info('kept');
  expect(lines()).toEqual(['kept']);
  expect(status).toEqual([
    expect.stringMatching(/^ERROR log4j2\.xml:2:3: .*"logEvent".*a context-wide ScriptFilter has logger,/),
  ]);
});
