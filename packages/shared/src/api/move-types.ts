import { z } from 'zod';
import { STARTER_SET_NAMES } from '../starter-sets.ts';
import { MAX_ABBREVIATION_CHARACTERS } from '../text-limits.ts';
import { Color, expectedTexts, Id, Title } from './common.ts';

export const MoveType = z
  .object({ id: Id, troupeId: Id, name: z.string(), abbreviation: z.string(), color: Color })
  .meta({ id: 'MoveType' });
export type MoveType = z.infer<typeof MoveType>;

/** Counted as people see them, so that an emoji is one. */
const Abbreviation = Title.refine(
  (text) => [...new Intl.Segmenter().segment(text)].length <= MAX_ABBREVIATION_CHARACTERS,
  `can be at most ${MAX_ABBREVIATION_CHARACTERS} characters long`,
);

export const NewMoveType = z.object({ name: Title, abbreviation: Abbreviation, color: Color });
export type NewMoveType = z.infer<typeof NewMoveType>;

export const MoveTypeChanges = NewMoveType.extend({ expected: expectedTexts('name', 'abbreviation') }).partial();
export type MoveTypeChanges = z.infer<typeof MoveTypeChanges>;

export const StarterSetChoice = z.object({ starterSet: z.enum(STARTER_SET_NAMES) });
