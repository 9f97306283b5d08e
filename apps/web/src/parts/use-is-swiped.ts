import { useMediaQuery } from '../ui/use-media-query.ts';

/** The width from which part-deck.module.css lays the cards in a column. */
export const COLUMN_LAYOUT = '(min-width: 960px)';

export function useIsSwiped(): boolean {
  return !useMediaQuery(COLUMN_LAYOUT);
}
