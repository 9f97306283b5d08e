import { PART_COLORS, type SongSection, type TimeRange } from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { api } from '../api/request.ts';
import { createPart } from '../parts/part-actions.ts';
import { refreshRoutine } from '../routines/routine-query.ts';
import { plural } from '../ui/plural.ts';
import { offerUndo } from '../ui/toasts.tsx';
import { EDGES } from './typed-times.ts';

/** Music with no beat that is shorter than this is heard as a lead-in or a run-out, and needs no part. */
const LEAST_FREE_SECONDS = 8;

/** A part that was cut by hand this near to a section is that section. */
const SAME_CUT_SECONDS = 0.25;

export type Suggestion = TimeRange & Pick<Part, 'title' | 'color'>;

/** A part for each section, less those that exist. Sections that sound alike share a letter and a colour. */
export function suggestionsOf(sections: SongSection[], durationSeconds: number, parts: TimeRange[]): Suggestion[] {
  const [first, last] = [sections[0], sections.at(-1)];
  if (!first || !last) return [];
  const labels = [...new Set(sections.map(({ label }) => label))];
  const colorAt = (index: number) => PART_COLORS[index % PART_COLORS.length] ?? PART_COLORS[0];
  const free = (title: string, startSeconds: number, endSeconds: number) =>
    endSeconds - startSeconds < LEAST_FREE_SECONDS
      ? []
      : [{ title, startSeconds, endSeconds, color: colorAt(labels.length) }];

  const named = sections.flatMap(({ label, ...range }, index) => {
    const isAlike = (other: SongSection) => other.label === label;
    const time = sections.filter(isAlike).length > 1 ? sections.slice(0, index + 1).filter(isAlike).length : '';
    const section = { ...range, title: `Section ${label}${time}`, color: colorAt(labels.indexOf(label)) };
    return [section, ...free('Break', range.endSeconds, sections[index + 1]?.startSeconds ?? 0)];
  });
  return [
    ...free('Opening', 0, first.startSeconds),
    ...named,
    ...free('Ending', last.endSeconds, durationSeconds),
  ].filter(
    (suggestion) =>
      !parts.some((part) => EDGES.every((edge) => Math.abs(part[edge] - suggestion[edge]) < SAME_CUT_SECONDS)),
  );
}

/** Those made before a failure stay, and are not suggested again. */
export async function makeParts(routineId: string, trackId: string, suggestions: Suggestion[]): Promise<void> {
  const made: Part[] = [];
  for (const suggestion of suggestions) made.push(await createPart(routineId, { trackId, ...suggestion }));
  offerUndo(`Made ${plural(made.length, 'part')}.`, async () => {
    for (const { id } of made) await api.delete(`/parts/${id}`);
    await refreshRoutine(routineId);
  });
}
