import { DAY_OF_MONTH, DAY_OF_WEEK, parseField, parseValue } from './cron-fields';

/** Tests whether a day matches. `weekday` is 1 for Sunday, and `last` is the number of days in the month. */
type DayRule = (day: number, weekday: number, last: number) => boolean;

const SUNDAY = 1;
const SATURDAY = 7;

/** Returns the working day (Monday to Friday) that is nearest to a day, within the same month. */
function nearestWorkday(targetIn: (last: number) => number): DayRule {
  return (day, weekday, last) => {
    const target = targetIn(last);
    if (target < 1 || target > last) return false;
    const targetWeekday = ((weekday - 1 + target - day + 35) % 7) + 1;
    if (targetWeekday === SATURDAY) return day === (target === 1 ? 3 : target - 1);
    if (targetWeekday === SUNDAY) return day === (target === last ? target - 2 : target + 1);
    return day === target;
  };
}

function byDayOfMonth(text: string): DayRule {
  const fromEnd = /^L(?:-(\d+))?(W)?$/.exec(text);
  if (fromEnd) {
    const offset = Number(fromEnd[1] ?? 0);
    if (offset > 30) throw new Error(`"${text}" lies more than 30 days before the end of the month`);
    return fromEnd[2] ? nearestWorkday((last) => last - offset) : (day, _, last) => day === last - offset;
  }
  if (/\dW/.test(text)) {
    // If a list contains a W, Log4j uses only its earliest day.
    const [target] = parseField(text.replaceAll('W', ''), DAY_OF_MONTH);
    return nearestWorkday(() => target!);
  }
  const days = parseField(text, DAY_OF_MONTH);
  return (day) => days.includes(day);
}

function byDayOfWeek(text: string): DayRule {
  if (text === 'L') return (_, weekday) => weekday === SATURDAY;
  const special = /^(\d+|[A-Z]{3})(?:L|#(\d+))$/.exec(text);
  if (!special) {
    if (text.includes('L')) throw new Error(`in "${text}", L must follow a single day of the week`);
    const weekdays = parseField(text, DAY_OF_WEEK);
    return (_, weekday) => weekdays.includes(weekday);
  }
  const wanted = parseValue(special[1]!, DAY_OF_WEEK);
  if (special[2] === undefined) return (day, weekday, last) => weekday === wanted && day + 7 > last;
  const week = Number(special[2]);
  if (week < 1 || week > 5) throw new Error(`in "${text}", the number after # must be 1 to 5`);
  return (day, weekday) => weekday === wanted && Math.ceil(day / 7) === week;
}

/** The rule for the two day fields, of which exactly one is `?`. */
export function parseDays(dayOfMonth: string, dayOfWeek: string): DayRule {
  if ((dayOfMonth === '?') === (dayOfWeek === '?')) {
    throw new Error('exactly one of the day of the month and the day of the week must be "?", as in "0 0 0 * * ?"');
  }
  return dayOfWeek === '?' ? byDayOfMonth(dayOfMonth) : byDayOfWeek(dayOfWeek);
}
