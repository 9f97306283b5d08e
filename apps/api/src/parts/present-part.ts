import type { PartRow, Prisma } from '@runthrough/server';
import { Color, type Marker, type Move, type Part } from '@runthrough/shared/api';
import { processingState } from '../http/processing-state.ts';
import { presentMarker } from '../markers/present-marker.ts';
import { presentMove } from '../moves/present-move.ts';

export const WITH_CONTENTS = {
  moves: { where: { deletedAt: null }, orderBy: { position: 'asc' }, omit: { searchText: true } },
  markers: { where: { deletedAt: null }, orderBy: [{ startSeconds: 'asc' }, { id: 'asc' }] },
} satisfies Prisma.PartInclude;

export function presentPart(part: PartRow & { moves: Move[]; markers: Marker[] }, base = '/api/v1'): Part {
  const path = `${base}/parts/${part.id}`;
  const whenReady = <Value>(value: Value) => (part.status === 'ready' ? value : null);
  return {
    id: part.id,
    routineId: part.routineId,
    trackId: part.trackId,
    title: part.title,
    color: Color.parse(part.color),
    ...processingState(part),
    startSeconds: part.startSeconds,
    endSeconds: part.endSeconds,
    audioUrl: whenReady(`${path}/audio?revision=${part.audioRevision}`),
    audioStartSeconds: whenReady(part.audioStartSeconds),
    audioEndSeconds: whenReady(part.audioEndSeconds),
    downloadUrl: whenReady(`${path}/download`),
    moves: part.moves.map(presentMove),
    markers: part.markers.map(presentMarker),
  };
}
