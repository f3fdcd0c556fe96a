import java.nio.file.*
import java.time.*
import org.apache.logging.log4j.Level
import org.apache.logging.log4j.ThreadContext
import static org.apache.logging.log4j.Level.WARN

/* Prints what a closure gives,
   or that it fails. */
void show(int number, Closure code) {
  def text
  try { text = "${code()}" } catch (Exception e) { text = 'fails' }
  System.out.println "$number: $text"
}

int twice(n, factor = 2) { n * factor }

show(1) { 1 + 2 * 3 - 4 % 3 }
show(2) { 7 / 2 }
show(3) { 2 ** 3 + -2 ** 2 }
show(4) { 7.intdiv(2) }
show(5) { 0x1F + 010 + 1_000L + 0b11 }
show(6) { (int) 3.9 + ('4' as int) }
show(7) { 1 + '1' + 1 + null }
show(8) { [1 <=> 2, 'b' <=> 'a', null < 1, 5 & 3, 5 | 3, 5 ^ 3, 1 << 4, true & false] }
show(9) { [!0, !'', ![], ![:], !null, !'a', ![0]] }
show(10) { [null ?: 'x', '' ?: 'y', 0 ? 1 : 2] }
show(11) { def a = null; a ?= 3; a += 2; a++; ++a; a }
show(12) { def n = 'ada'; def m = [k: [v: 1]]; "hi $n, ${n.size() + 1} $m.k.v. \$ ${"in ${n}"}" }
show(13) { 'a\tb\u0041\101\\' }
show(14) { /a\d+\/b$/ }
show(15) { def x = 8; x / 2 / 2 }
show(16) { """a "q" ${1}""" + ['x', [a: 1], [:]] }
show(17) { ['abcdef'[1], 'abcdef'[-1], 'abcdef'[1..3], 'abcdef'[2..-2], 'abcdef'[0..<2], 'abc'[-1..0]] }
show(18) { ['a.b..c..'.split('\\.') as List, 'a b  c'.split() as List, 'a,b;;c'.tokenize(',;'), 'a:b:c'.split(':', 2) as List, 'abc'.split('') as List] }
show(19) { ['a.b'.replace('.', '$'), 'a1b22'.replaceAll(/(\d)+/, '<$1>'), 'aa'.replaceFirst('a', 'b'), 'a1'.replaceAll(/(\w)(\d)/) { all, l, d -> d + l }] }
show(20) { ['abc'.take(2), 'abc'.drop(2), 'abc'.capitalize(), 'abc'.reverse(), 'abc' - 'b', 'ab' * 2, '7'.padLeft(3, '0'), 'a=b'.takeAfter('='), 'a=b'.takeBefore('=')] }
show(21) { ['abc'.contains('b'), 'abc'.matches('b'), 'abc'.indexOf('c'), 'abc'.substring(1, 2), 'Abc'.equalsIgnoreCase('aBC'), ' '.isBlank(), ''.empty, 'hello'.hashCode()] }
show(22) { ['12'.toInteger() + 1, '12'.isInteger(), '1x'.isNumber(), 'true'.toBoolean(), Integer.parseInt('-3'), Boolean.parseBoolean('TRUE')] }
show(23) { ['a1b22'.find(/\d+/), 'a1b22'.findAll(/\d+/), 'ab'.find(/\d/)] }
show(24) { String.format('%s|%5d|%-4s|%05d|%.2f|%x|%%', 'a', 42, 'b', -7, 1.5, 255) }
show(25) { def m = 'id=42 id=7' =~ /id=(\d+)/; [m[0], m[1][1], m.size(), m.count, m ? 'y' : 'n'] }
show(26) { def m = 'ab' =~ /(?<first>a)(x)?/; m.find(); [m.group('first'), m.group(2), m.groupCount(), m.start(), m.end()] }
show(27) { ['abc' ==~ /a.c/, 'abc' ==~ /b/, !('abc' =~ /z/), null ==~ /a/, (~/a+/).matcher('aa').matches()] }
show(28) { java.util.regex.Pattern.compile('ab', java.util.regex.Pattern.CASE_INSENSITIVE).matcher('AB').matches() }
show(29) { def l = [3, 1, 2]; l << 4; l.add 5; l += [6]; l[0] = 9; l.remove(1); [l, l[-1], l[10], l[1..2], l.size(), l.empty] }
show(30) { [[1, 2, 3].collect { it * 2 }, [1, 2, 3].findAll { it > 1 }, [1, 2].find { it > 5 }, [1, 2].every { it }, [1, 2].any { it > 1 }, [1, 1, 2].count(1)] }
show(31) { [[3, 1, 2].sort(), ['bb', 'a'].sort { it.size() }, [1, 3, 2].sort { a, b -> b <=> a }, [1, 2].reverse(), [1, 1, 2].unique(), [[1], [2, [3]]].flatten()] }
show(32) { [[1, 2, 3].sum(), [1, 2].max(), ['a', 'bb', 'cc'].max { it.size() }, [1, 2].min(), [1, 2].inject(10) { s, v -> s + v }, [1, 2].join('-'), [1, 2, 3] - [2]] }
show(33) { [[1, 2, 3].take(2), [1, 2, 3].drop(2), [1, 2, 3].takeRight(1), [1, 2, 3].dropRight(1), [1, 2, 3].subList(1, 2), [1, 2].first(), [1, 2].last()] }
show(34) { [['a', 'bb', 'c'].groupBy { it.size() }, ['a'].collectEntries { [it, 1] }, ['a', 'bb']*.size(), [[n: 1], [n: 2]].n] }
show(35) { def m = [a: 1, 'b c': 2]; m.d = 3; m['e'] = 4; m.put('f', 5); m.remove('a'); [m, m.x, m.'b c', m.size(), m.keySet(), m.values(), m.containsKey('d'), m.getOrDefault('z', 0)] }
show(36) { def r = []; [a: 1, b: 2].each { k, v -> r << "$k$v" }; [a: 1].each { r << it.key }; [r, [a: 1, b: 2].findAll { it.value > 1 }, [a: 1].any { k, v -> v == 1 }] }
show(37) { [2 in 1..3, 3 in 1..<3, 'a' in ['a'], 'b' !in ['a'], 'a' in [a: 1], (1..3).collect { it }, [1, 2] == [1, 2], [a: 1] == [a: 1], [1, 1] as Set] }
show(38) { ['a' instanceof String, 1 instanceof Number, [] instanceof List, [:] instanceof Map, null instanceof Object, 'a' !instanceof Integer] }
show(39) { def s = 0; for (int i = 0; i < 5; i++) { if (i == 1) continue; if (i == 4) break; s += i }; for (x in [10, 20]) s += x; for (String t : ['a']) s += t; s }
show(40) { def i = 0; while (i < 3) i++; do { i += 10 } while (i < 5); 3.times { i += it }; i }
show(41) { [1, 'a', 5, [], 'zz', null, 99].collect { switch (it) { case 1: case 'a': return 'first'; case 4..6: return 'range'; case List: return 'list'; case ~/z+/: return 'regex'; case null: return 'none'; default: return 'other' } } }
show(42) { def r = switch (2) { case 1 -> 'one'; case 2, 3 -> 'few'; default -> 'many' }; r }
show(43) { switch (1) { case 1: 'one'; break; default: 'other' } }
show(44) { if (false) 'a' else if (true) 'b' else 'c' }
show(45) { def r = []; try { 'x'.toInteger() } catch (NumberFormatException e) { r << 'bad' } finally { r << 'end' }; r }
show(46) { try { throw new IllegalStateException('no') } catch (IllegalArgumentException e) { 'wrong' } catch (e) { e.message + e.class.simpleName } }
show(47) { def (a, b) = 'k=v'.tokenize('='); b + a }
show(48) { twice(4) + twice(1, 3) }
show(49) { def add = { a, b -> a + b }; add(1, 2) + add.call(3, 4) }
show(50) { List<String> l = new ArrayList<>(); l.add('a'); Map<String, List<Integer>> m = new HashMap<>(); m.put('k', [1]); int n = 7 / 2; "$l $m $n" }
show(51) { [1, 2, 3].stream().filter(x -> x > 1).map(x -> x * 2).toList() }
show(52) { new StringBuilder().append('a').append(1).toString() }
show(53) { [System.getProperty('stage'), System.getProperty('none', 'd'), System.getenv('REGION'), System.getenv()['REGION'], java.lang.System.getenv('NONE'), Math.max(1, 2)] }
show(54) { def p = Paths.get('logs', '2024', 'a.log'); [p.fileName, p.parent, p.nameCount, p.getName(1), Paths.get('logs').relativize(p), p.endsWith('a.log'), p.toFile().name, p.toFile().exists()].join(' ') }
show(55) { def c = Calendar.getInstance(); c.setTime(new java.text.SimpleDateFormat('yyyyMMdd').parse('20240913')); def f = c.get(Calendar.DAY_OF_WEEK) == Calendar.FRIDAY; c.add(Calendar.MONTH, -7); [f, c.get(Calendar.MONTH), c.get(Calendar.DAY_OF_MONTH), c.timeInMillis] }
show(56) { def d = LocalDate.parse('2024-03-31'); [d.minusMonths(1), d.plusDays(1), d.dayOfWeek == DayOfWeek.SUNDAY, d.isBefore(LocalDate.of(2024, 4, 1)), LocalTime.of(9, 30), Instant.ofEpochMilli(0).plus(Duration.ofDays(1))].join(' ') }
show(57) { [LocalDate.now(), LocalTime.now().hour, System.currentTimeMillis() == logEvent.timeMillis].join(' ') }
show(58) { [logEvent.level, logEvent.level.name(), logEvent.level.intLevel(), logEvent.level == Level.INFO, logEvent.level > WARN, logEvent.level.isInRange(Level.ERROR, Level.INFO), Level.toLevel('x'), logEvent.level in [Level.INFO]] }
show(59) { [logEvent.loggerName, logEvent.threadName, logEvent.marker.name, logEvent.marker.hasParents(), logEvent.marker.parents[0].name, logEvent.message.format, logEvent.message.formattedMessage, logEvent.message.parameters[0]] }
show(60) { [logEvent.contextData.getValue('user'), logEvent.contextData.size(), logEvent.contextData.empty, logEvent.contextMap.user, logEvent.contextStack.asList(), ThreadContext.get('user'), logEvent.thrown?.message] }
show(61) { [substitutor.replace('${sys:stage}'), substitutor.replace(logEvent, '${ctx:user}')] }
show(62) { logEvent.nothing }
show(63) { null.size() }
show(64) { [1].get(3) }
show(65) { 1 / 0 }

def lines = [1, 2]
    .collect { it + 1 } // a chain may go on below
    .size() == 2 \
    && true
    ? 'joined'
    : 'split'
show(0) { lines }
false
