import type { ExportFormat, Routine } from '@runthrough/shared/api';
import { useMutation } from '@tanstack/react-query';
import { FileArchive, FileText, Globe, Grid3x3, Sheet } from 'lucide-react';
import { ErrorNotice } from '../ui/notice.tsx';
import { Row, Rows } from '../ui/rows.tsx';
import { downloadExport } from './download-export.ts';

const CHOICES = [
  { format: 'html', icon: Globe, title: 'Web page', detail: 'One file to read, print or send' },
  { format: 'markdown', icon: FileText, title: 'Markdown', detail: 'Plain text for a notes app' },
  { format: 'csv', icon: Sheet, title: 'Spreadsheet', detail: 'CSV, with a row for each move' },
  { format: 'count-sheet', icon: Grid3x3, title: 'Count sheet', detail: 'CSV, with a row for each eight' },
  {
    format: 'zip',
    icon: FileArchive,
    title: 'Zip with the music',
    detail:
      'To keep, or to import on another server. It has the comments, the dancers’ names and your private notes too',
  },
] as const;

export function ExportChoices({ routine }: { routine: Routine }) {
  const exporting = useMutation({
    mutationFn: ([format, videos]: [ExportFormat, 'omit'?]) => downloadExport(routine, format, videos),
  });
  return (
    <>
      <Rows>
        {CHOICES.filter(({ format }) => routine.canEdit || format !== 'zip').map(({ format, icon: Icon, ...words }) => (
          <Row key={format} lead={<Icon aria-hidden />} {...words} onPress={() => exporting.mutate([format])} />
        ))}
        {routine.canEdit && routine.videos.some(({ kind }) => kind === 'reference') && (
          <Row
            lead={<FileArchive aria-hidden />}
            title="Zip without the videos"
            detail="The same, but much smaller"
            onPress={() => exporting.mutate(['zip', 'omit'])}
          />
        )}
      </Rows>
      {exporting.error && <ErrorNotice message={exporting.error.message} />}
    </>
  );
}
