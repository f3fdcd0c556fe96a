/** Combines formatters into one. Each count has its own function, so that V8 can inline the calls. */
export function concatenateAll<T>(formats: readonly ((subject: T) => string)[]): (subject: T) => string {
  const [a, b, c, d, e, f] = formats;
  if (!a) return () => '';
  if (!b) return a;
  if (!c) return (it) => a(it) + b(it);
  if (!d) return (it) => a(it) + b(it) + c(it);
  if (!e) return (it) => a(it) + b(it) + c(it) + d(it);
  if (!f) return (it) => a(it) + b(it) + c(it) + d(it) + e(it);
  if (formats.length === 6) return (it) => a(it) + b(it) + c(it) + d(it) + e(it) + f(it);
  const half = formats.length >> 1;
  return concatenateAll([concatenateAll(formats.slice(0, half)), concatenateAll(formats.slice(half))]);
}
