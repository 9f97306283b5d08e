import type { FastifyReply } from 'fastify';
import { gridsOf } from '../grids/stored-grid.ts';
import { attachment } from '../http/file-names.ts';
import { countsCsvOf } from './counts-csv.ts';
import { csvOf } from './csv.ts';
import { htmlOf } from './html.ts';
import { markdownOf } from './markdown.ts';
import type { SheetSource } from './sheet.ts';

/** The exports that are for reading, not for importing. */
const FORMATS = {
  markdown: { extension: 'md', mediaType: 'text/markdown', write: markdownOf },
  html: { extension: 'html', mediaType: 'text/html', write: htmlOf },
  csv: { extension: 'csv', mediaType: 'text/csv', write: csvOf },
  'count-sheet': { extension: 'counts.csv', mediaType: 'text/csv', write: countsCsvOf },
};

export const SHEET_MEDIA_TYPES = [...new Set(Object.values(FORMATS).map((format) => format.mediaType))];

export async function sendSheet(reply: FastifyReply, routine: SheetSource, format: keyof typeof FORMATS) {
  const { extension, mediaType, write } = FORMATS[format];
  const grids = await gridsOf(reply.server.services.db, format === 'count-sheet' ? routine.tracks : []);
  reply.type(`${mediaType}; charset=utf-8`).header('content-disposition', attachment(`${routine.title}.${extension}`));
  return reply.send(write(routine, grids));
}
