import type { FastifyReply } from 'fastify';
import { attachment } from '../http/file-names.ts';
import { csvOf } from './csv.ts';
import { htmlOf } from './html.ts';
import { markdownOf } from './markdown.ts';
import type { SheetSource } from './sheet.ts';

/** The exports that are for reading, not for importing. */
const FORMATS = {
  markdown: { extension: 'md', mediaType: 'text/markdown', write: markdownOf },
  html: { extension: 'html', mediaType: 'text/html', write: htmlOf },
  csv: { extension: 'csv', mediaType: 'text/csv', write: csvOf },
};

export const SHEET_MEDIA_TYPES = Object.values(FORMATS).map((format) => format.mediaType);

export function sendSheet(reply: FastifyReply, routine: SheetSource, format: keyof typeof FORMATS): FastifyReply {
  const { extension, mediaType, write } = FORMATS[format];
  reply.type(`${mediaType}; charset=utf-8`).header('content-disposition', attachment(`${routine.title}.${extension}`));
  return reply.send(write(routine));
}
