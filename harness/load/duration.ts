const UNITS: readonly (readonly [pattern: RegExp, seconds: number])[] = [
  [/^(ms|milliseconds?)$/, 0.001],
  [/^(s|secs?|seconds?)$/, 1],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(d|days?)$/, 86_400],
];

/** The seconds in `90`, `90s`, `1.5 min` or `1m30s`. */
export function parseDuration(typed: string): number | undefined {
  const text = typed.trim().toLowerCase();
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  let seconds = 0;
  const rest = text.replace(/(\d+(?:\.\d+)?)\s*([a-z]+)\s*/gy, (_, amount: string, unit: string) => {
    seconds += Number(amount) * (UNITS.find(([pattern]) => pattern.test(unit))?.[1] ?? NaN);
    return '';
  });
  return text === '' || rest !== '' || Number.isNaN(seconds) ? undefined : seconds;
}
