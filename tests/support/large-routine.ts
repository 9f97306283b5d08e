import { PART_COLORS, searchTextOf } from '@runthrough/shared';

/** Writes parts with pinned moves straight to the database, evenly over a track. They have no clips. */
export async function fillRoutine(db, track, { partCount, movesPerPart }) {
  const partSeconds = track.durationSeconds / partCount;
  const parts = await db.part.createManyAndReturn({
    data: Array.from({ length: partCount }, (_, index) => ({
      routineId: track.routineId,
      trackId: track.id,
      title: `Section ${index + 1}`,
      searchText: `section ${index + 1}`,
      color: PART_COLORS[index % PART_COLORS.length],
      position: 1000 + index,
      startSeconds: index * partSeconds,
      endSeconds: (index + 1) * partSeconds,
      status: 'ready',
    })),
  });
  await db.move.createMany({
    data: parts.flatMap((part) =>
      Array.from({ length: movesPerPart }, (_, position) => {
        const title = `Step ${position + 1} of ${part.title}`;
        const notes = position % 2 ? 'Chassé to the right, and keep the knees soft.' : '';
        const atSeconds = part.startSeconds + (position * partSeconds) / movesPerPart;
        return { partId: part.id, position, title, notes, atSeconds, searchText: searchTextOf(title, notes) };
      }),
    ),
  });
}
