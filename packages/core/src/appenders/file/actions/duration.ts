/**
 * Parses an ISO 8601 duration of days to seconds into milliseconds. `P` and `T` are optional, as in `P30D` or `1d12h`.
 */
export function parseDuration(text: string): number {
  // ISO 8601 reads this as months, and Log4j as minutes. Guessing minutes would delete files that were meant to be
  // kept.
  const count = /^P(\d+)M/i.exec(text.trim())?.[1];
  if (count !== undefined) {
    throw new Error(
      `it is ambiguous, since ISO 8601 reads months and Log4j minutes; for months write "${Number(count) * 30}d", and for minutes "PT${count}M"`,
    );
  }
  const match = /^P?(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?$/i.exec(text.trim());
  if (!match || !/\d[DHMS]$/i.test(text.trim())) {
    throw new Error('it is not a duration in days, hours, minutes and seconds, such as 30d, 12h or P1DT30M');
  }
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = match.slice(1).map((digits) => Number(digits ?? 0));
  return (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000;
}
