import type { MoveRow } from '@runthrough/server';
import type { Move } from '@runthrough/shared/api';

export function presentMove({ id, partId, title, notes, typeId, atSeconds }: MoveRow): Move {
  return { id, partId, title, notes, typeId, atSeconds };
}
