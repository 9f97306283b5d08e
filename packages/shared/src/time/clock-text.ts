/** `65.5` becomes `1:06`, or `1:05.5` with one decimal. Hours appear when needed. */
export function formatClock(seconds: number, decimals = 0): string {
  const scale = 10 ** decimals;
  const ticks = Math.round(Math.max(0, seconds) * scale);
  const whole = Math.floor(ticks / scale);
  const hours = Math.floor(whole / 3600);
  const minutes = Math.floor(whole / 60) % 60;
  const lead = hours > 0 ? `${hours}:${pad(minutes, 2)}` : String(minutes);
  const fraction = decimals > 0 ? `.${pad(ticks % scale, decimals)}` : '';
  return `${lead}:${pad(whole % 60, 2)}${fraction}`;
}

/** As exact as a millisecond, without needless zeros: `1:05.5`, `1:05.125`, `1:05.0`. */
export function formatExactClock(seconds: number): string {
  return formatClock(seconds, 3).replace(/0{1,2}$/, '');
}

/** `0:41–0:58`, or `0:41` for a point. */
export function formatTimes({ startSeconds, endSeconds }: { startSeconds: number; endSeconds: number | null }): string {
  return endSeconds === null ? formatClock(startSeconds) : `${formatClock(startSeconds)}–${formatClock(endSeconds)}`;
}

const CLOCK = /^(?:(?:(\d+):)?(\d+):)?(\d+\.?\d*|\.\d+)$/;

/**
 * Reads `1:05.5`, `65,5`, `65.5 s` or `1:02:03` as seconds; null when the text is not a time.
 * Phone keypads offer a point or a comma and no colon, so a comma is a point, and `1.05.5` is `1:05.5`.
 */
export function parseClock(text: string): number | null {
  const plain = text
    .normalize('NFKC')
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (arabicDigit) => String(arabicDigit.charCodeAt(0) % 16))
    .replace(/[,\u066b\u3002]/g, '.')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/\s*:\s*/g, ':')
    .replace(/\s*s$/i, '')
    .replace(/^(\d+)\.(?=\d\d\.\d)/, '$1:');
  const [, hours, minutes, seconds] = CLOCK.exec(plain) ?? [];
  if (seconds === undefined) return null;
  if (minutes !== undefined && Number(seconds) >= 60) return null;
  if (hours !== undefined && Number(minutes) >= 60) return null;
  const total = Number(hours ?? 0) * 3600 + Number(minutes ?? 0) * 60 + Number(seconds);
  return Number.isFinite(total) ? total : null;
}

function pad(value: number, digits: number): string {
  return String(value).padStart(digits, '0');
}
