import { z } from 'zod';
import { Color, expectedTexts, Id, Line, PageQuery, Title } from './common.ts';

export const Folder = z
  .object({
    id: Id,
    troupeId: Id,
    parentId: Id.nullable(),
    title: z.string(),
    routineCount: z.int().describe('Those directly in it'),
    recordingCount: z.int(),
  })
  .meta({ id: 'Folder' });
export type Folder = z.infer<typeof Folder>;

export const NewFolder = z.object({ title: Title, parentId: Id.nullish() });
export type NewFolder = z.infer<typeof NewFolder>;

export const FolderChanges = NewFolder.extend({ expected: expectedTexts('title') }).partial();
export type FolderChanges = z.infer<typeof FolderChanges>;

const Named = z.object({ id: Id, title: z.string() });
const NamedPart = Named.extend({ color: Color });

export const RecentRoutine = z
  .object({ routine: Named, part: NamedPart.nullable(), visitedAt: z.iso.datetime() })
  .meta({ id: 'RecentRoutine' });
export type RecentRoutine = z.infer<typeof RecentRoutine>;

export const SearchQuery = PageQuery.extend({
  text: Line.describe('Every word must be found in the one routine, part or move'),
});
export type SearchQuery = z.infer<typeof SearchQuery>;

export const SearchHit = z
  .object({
    routine: Named.extend({ subtitle: z.string() }),
    part: NamedPart.nullable(),
    move: Named.extend({ notes: z.string() }).nullable(),
  })
  .meta({ id: 'SearchHit', description: 'What matched is the last of the three that is not null' });
export type SearchHit = z.infer<typeof SearchHit>;

export const TrashItem = z
  .object({
    kind: z.enum(['folder', 'routine', 'track', 'part', 'move', 'marker', 'video', 'recording', 'move-type']),
    id: Id,
    title: z.string(),
    within: z.array(z.string()).describe('The titles of its routine and part'),
    deletedAt: z.iso.datetime(),
    expiresAt: z.iso.datetime(),
    restoreUrl: z.string().describe('POST to it to bring the thing back'),
  })
  .meta({ id: 'TrashItem' });
export type TrashItem = z.infer<typeof TrashItem>;
