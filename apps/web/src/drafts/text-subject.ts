import type { Routine } from '@runthrough/shared/api';
import { withChanges } from '../routines/routine-query.ts';

/** One text of a routine. It is plain data, so a draft can be saved by a page that never showed its field. */
export interface TextSubject {
  routineId: string;
  kind: 'routines' | 'parts' | 'moves' | 'loops' | 'private-notes';
  id: string;
  field: 'title' | 'subtitle' | 'notes';
}

export function pathOf({ kind, id }: TextSubject): string {
  return kind === 'private-notes' ? `/parts/${id}/private-note` : `/${kind}/${id}`;
}

export function withText(routine: Routine, { kind, id, field }: TextSubject, text: string): Routine {
  const changes = { [field]: text };
  const { parts, player } = routine;
  switch (kind) {
    case 'routines':
      return { ...routine, ...changes };
    case 'parts':
      return { ...routine, parts: withChanges(parts, id, changes) };
    case 'moves':
      return { ...routine, parts: parts.map((part) => ({ ...part, moves: withChanges(part.moves, id, changes) })) };
    case 'private-notes':
      return { ...routine, privateNotes: { ...routine.privateNotes, [id]: text } };
    case 'loops':
      return { ...routine, player: { ...player, loops: withChanges(player.loops, id, changes) } };
  }
}
