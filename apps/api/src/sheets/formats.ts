import { csvOf } from './csv.ts';
import { htmlOf } from './html.ts';
import { markdownOf } from './markdown.ts';

/** The exports that are for reading, not for importing. */
export const SHEET_FORMATS = {
  markdown: { extension: 'md', mediaType: 'text/markdown', write: markdownOf },
  html: { extension: 'html', mediaType: 'text/html', write: htmlOf },
  csv: { extension: 'csv', mediaType: 'text/csv', write: csvOf },
};
