/** Names, not values: each theme picks its own shade. Neighbours in this list are easy to tell apart. */
export const PART_COLORS = ['coral', 'teal', 'amber', 'indigo', 'lime', 'rose', 'sky', 'violet'] as const;

export type PartColor = (typeof PART_COLORS)[number];

/** The first of the colours that are used least. */
export function nextPartColor(used: readonly string[]): PartColor {
  const uses = (color: PartColor) => used.filter((other) => other === color).length;
  return PART_COLORS.reduce((best, color) => (uses(color) < uses(best) ? color : best));
}
