import type { Move } from '@runthrough/shared/api';

export function presentMove({ id, partId, title, notes, typeId, atSeconds }: Move): Move {
  return { id, partId, title, notes, typeId, atSeconds };
}
