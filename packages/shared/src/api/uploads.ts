import { z } from 'zod';
import { Id } from './common.ts';

export const ResumableQuery = z.object({
  resumableId: Id.optional().describe('Takes the file from this finished resumable upload, in place of a body'),
});
