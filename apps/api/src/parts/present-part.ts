import type { MoveRow, PartRow } from '@runthrough/server';
import { type Part, PartColorName } from '@runthrough/shared/api';
import { processingState } from '../http/processing-state.ts';
import { presentMove } from '../moves/present-move.ts';

export const WITH_MOVES = { moves: { where: { deletedAt: null }, orderBy: { position: 'asc' } } } as const;

export function presentPart(part: PartRow & { moves: MoveRow[] }): Part {
  const path = `/api/v1/parts/${part.id}`;
  const whenReady = <Value>(value: Value) => (part.status === 'ready' ? value : null);
  return {
    id: part.id,
    routineId: part.routineId,
    trackId: part.trackId,
    title: part.title,
    color: PartColorName.parse(part.color),
    ...processingState(part),
    startSeconds: part.startSeconds,
    endSeconds: part.endSeconds,
    audioUrl: whenReady(`${path}/audio?revision=${part.audioRevision}`),
    audioStartSeconds: whenReady(part.audioStartSeconds),
    audioEndSeconds: whenReady(part.audioEndSeconds),
    downloadUrl: whenReady(`${path}/download`),
    moves: part.moves.map(presentMove),
  };
}
