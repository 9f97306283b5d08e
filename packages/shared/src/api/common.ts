import { z } from 'zod';
import { PART_COLORS } from '../part-colors.ts';
import { MAX_TITLE_CHARACTERS } from '../text-limits.ts';

/** Some languages print UUIDs in capitals. Ids are compared as text and name files, so only one spelling gets in. */
export const Id = z.uuid().toLowerCase();
export const IdParams = z.object({ id: Id });

/** Kept exactly as typed. PostgreSQL can store neither NUL nor half a surrogate pair, so those are refused. */
export const Text = z
  .string()
  .refine((text) => !text.includes('\0') && !/\p{Surrogate}/u.test(text), 'contains a character that is not text');

export const Line = Text.max(MAX_TITLE_CHARACTERS, `can be at most ${MAX_TITLE_CHARACTERS} characters long`);
export const Title = Line.refine((text) => text.trim() !== '', 'cannot be empty');

/** The `expected` field of a change to these texts. */
export function expectedTexts<Field extends string>(...fields: [Field, ...Field[]]) {
  return z
    .partialRecord(z.enum(fields), z.string())
    .describe(
      'The texts as you last saw them. If one has been changed since, the whole change is refused as `stale-edit`',
    );
}

/** Accounts are better-auth's, and their ids are not UUIDs. */
export const UserId = Text.min(1).max(100);

export const Token = Text.max(200);

export function within({ min, max }: { min: number; max: number }) {
  const rule = `must be from ${min} to ${max}`;
  return z.number().min(min, rule).max(max, rule);
}

export const Color = z.enum(PART_COLORS);

export const TrackSeconds = z
  .number()
  .min(0, 'cannot be negative')
  .describe('Seconds from the first decoded sample of the track');

export const Status = z.enum(['processing', 'ready', 'failed']);
export type Status = z.infer<typeof Status>;

export const processingFields = {
  status: Status,
  error: z.object({ message: z.string() }).nullable(),
};

export const Problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string().describe('What went wrong and how to mend it, fit to show to a person'),
    code: z.string().describe('A stable name for the cause, for programs'),
    requestId: z.string().optional().describe('For trouble on the server: what to look for in its log'),
    current: z.record(z.string(), z.string()).optional().describe('With `stale-edit`: those texts as they are now'),
  })
  .meta({ id: 'Problem', description: 'An RFC 9457 problem' });
export type Problem = z.infer<typeof Problem>;

export const PageQuery = z.object({
  cursor: z.string().optional(),
  limit: z.coerce.number().int().min(1).max(200).default(60),
});
export type PageQuery = z.infer<typeof PageQuery>;

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

export function pageOf<Item extends z.ZodType>(item: Item) {
  return z.object({
    items: z.array(item),
    nextCursor: z.string().nullable().describe('Pass it as `cursor` for the next page; null on the last one'),
  });
}
