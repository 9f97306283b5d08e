import { importTooLargeMessage } from '@runthrough/shared';
import type { Destination, Routine } from '@runthrough/shared/api';
import { useMutation } from '@tanstack/react-query';
import { FileArchive } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useRef, useState } from 'react';
import { FileTrigger } from 'react-aria-components';
import { queryClient } from '../api/query-client.ts';
import { serverInfoQuery } from '../api/server-info.ts';
import { paths } from '../app/paths.ts';
import { showRoutine } from '../routines/routine-actions.ts';
import { useDroppedFiles } from '../songs/song-picker.tsx';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { Progress } from '../ui/progress.tsx';
import { noteUnsavedWork } from '../ui/unsaved-work.ts';
import { sendFile } from '../uploads/send-file.ts';

const ACCEPTED = ['.zip', 'application/zip', 'application/x-zip-compressed'];

export function ImportDialog({ destination, onClose }: { destination: Destination; onClose(): void }) {
  const router = useRouter();
  const canceller = useRef<AbortController>(null);
  const [fraction, setFraction] = useState(0);

  const importing = useMutation({
    async mutationFn(file: File) {
      canceller.current = new AbortController();
      const { signal } = canceller.current;
      setFraction(0);
      noteUnsavedWork('import', true);
      const { limits } = await queryClient.fetchQuery(serverInfoQuery);
      // A browser only reads the server's refusal after sending the whole file.
      if (file.size > limits.importBytes) throw new Error(importTooLargeMessage(limits.importBytes));
      const url = `/api/v1/routines/import?${new URLSearchParams(destination)}`;
      return showRoutine(await sendFile<Routine>(url, file, signal, (bytes) => setFraction(bytes / file.size)));
    },
    onSettled: () => noteUnsavedWork('import', false),
  });
  const isBusy = importing.isPending || importing.isSuccess;
  const start = ([file]: File[]) =>
    file && !isBusy && importing.mutate(file, { onSuccess: ({ id }) => router.push(paths.routine(id)) });
  useDroppedFiles(start);

  function cancel() {
    // Once it has all been sent, the server finishes by itself, and the routine appears in the library.
    if (fraction < 1) canceller.current?.abort();
    onClose();
  }

  return (
    <Dialog title="Import a routine" isGuarded={isBusy} onClose={cancel}>
      <p>Choose a zip that was exported from Runthrough, on this server or another. It becomes a new routine.</p>
      {importing.error && <ErrorNotice message={importing.error.message} />}
      {isBusy ? (
        <Progress
          label={fraction < 1 ? 'Uploading' : 'Checking and unpacking'}
          fraction={fraction < 1 ? fraction : null}
        />
      ) : (
        <FileTrigger acceptedFileTypes={ACCEPTED} onSelect={(files) => start([...(files ?? [])])}>
          <Button tone="primary" icon={FileArchive}>
            Choose a zip
          </Button>
        </FileTrigger>
      )}
    </Dialog>
  );
}
