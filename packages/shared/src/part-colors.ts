/** Names, not values: each theme picks its own shade. Neighbours in this list are easy to tell apart. */
export const PART_COLORS = ['coral', 'teal', 'amber', 'indigo', 'lime', 'rose', 'sky', 'violet'] as const;

export type PartColor = (typeof PART_COLORS)[number];

/** The first of the colours that are used least. */
export function nextPartColor(used: readonly string[]): PartColor {
  const uses = (color: PartColor) => used.filter((other) => other === color).length;
  return PART_COLORS.reduce((best, color) => (uses(color) < uses(best) ? color : best));
}

/** For pages and pictures that leave the app, and its design tokens. Each shows on white and on black. */
export const PART_COLOR_VALUES: Record<PartColor, string> = {
  coral: '#e8593f',
  teal: '#14a396',
  amber: '#d18a14',
  indigo: '#6f76e8',
  lime: '#6fa626',
  rose: '#e0528f',
  sky: '#2f94d9',
  violet: '#a966e3',
};
