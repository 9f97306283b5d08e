const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;

export function formatDate(isoText: string): string {
  return new Date(isoText).toLocaleDateString(undefined, { dateStyle: 'medium' });
}

/** "5 min ago" for today, and a date after a week. */
export function formatAgo(isoText: string): string {
  const minutes = Math.floor((Date.now() - Date.parse(isoText)) / MINUTE_MS);
  if (minutes < 1) return 'just now';
  if (minutes < 60) return `${minutes} min ago`;
  if (minutes < 24 * 60) return `${Math.floor(minutes / 60)} h ago`;
  const days = Math.floor(minutes / (24 * 60));
  return days < 7 ? new Intl.RelativeTimeFormat('en', { numeric: 'auto' }).format(-days, 'day') : formatDate(isoText);
}

export function inDays(days: number): string {
  return new Date(Date.now() + days * DAY_MS).toISOString();
}
