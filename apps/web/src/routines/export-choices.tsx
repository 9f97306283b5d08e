import type { ExportFormat, Routine } from '@runthrough/shared/api';
import { useMutation } from '@tanstack/react-query';
import { FileArchive, FileText, Globe, Sheet } from 'lucide-react';
import { fetchOk } from '../api/request.ts';
import { ErrorNotice } from '../ui/notice.tsx';
import { Row, Rows } from '../ui/rows.tsx';

const CHOICES = [
  { format: 'html', icon: Globe, title: 'Web page', detail: 'One file to read, print or send' },
  { format: 'markdown', icon: FileText, title: 'Markdown', detail: 'Plain text for a notes app' },
  { format: 'csv', icon: Sheet, title: 'Spreadsheet', detail: 'CSV, with a row for each move' },
  {
    format: 'zip',
    icon: FileArchive,
    title: 'Zip with the music',
    detail:
      'To keep, or to import on another server. It has the comments, the dancers’ names and your private notes too',
  },
] as const;

export function ExportChoices({ routine, path = `/routines/${routine.id}` }: { routine: Routine; path?: string }) {
  const exporting = useMutation({
    mutationFn: (format: ExportFormat) => download(`/api/v1${path}/export?format=${format}`),
  });
  return (
    <>
      <Rows>
        {CHOICES.filter(({ format }) => routine.canEdit || format !== 'zip').map(({ format, icon: Icon, ...words }) => (
          <Row key={format} lead={<Icon aria-hidden />} {...words} onPress={() => exporting.mutate(format)} />
        ))}
      </Rows>
      {exporting.error && <ErrorNotice message={exporting.error.message} />}
    </>
  );
}

/** A download shows no reason when it is refused, so the server is asked first. The file is never held in memory. */
async function download(url: string): Promise<void> {
  await (await fetchOk(url)).body?.cancel();
  Object.assign(document.createElement('a'), { href: url, download: '' }).click();
}
