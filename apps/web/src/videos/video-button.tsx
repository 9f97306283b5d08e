import type { Part } from '@runthrough/shared/api';
import { Video as VideoIcon } from 'lucide-react';
import { useState } from 'react';
import { isVisiting } from '../publishing/visitors/link-id.ts';
import { useCachedRoutine } from '../routines/use-routine.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import { partColorStyle } from '../ui/part-color.ts';
import { plural } from '../ui/plural.ts';
import { Spinner } from '../ui/progress.tsx';
import { useStore } from '../ui/use-store.ts';
import { uploads } from '../uploads/uploads.ts';

const VideoList = onDemand(async () => (await import('./video-list.tsx')).VideoList);

/** On a part's card: how many videos it has, and the way to them. */
export function VideoButton({ part }: { part: Part }) {
  const [isOpen, setIsOpen] = useState(false);
  const videos =
    useCachedRoutine(part.routineId, (routine) => routine.videos.filter(({ partIds }) => partIds.includes(part.id))) ??
    [];
  const isSending = useStore(uploads, (all) =>
    all.some(({ asVideo, state }) => asVideo?.partId === part.id && ['waiting', 'sending'].includes(state)),
  );
  const isBusy = isSending || videos.some(({ status }) => status === 'processing');
  const close = () => setIsOpen(false);
  if (videos.length === 0 && isVisiting(part.routineId)) return null;
  return (
    <>
      <Button icon={isBusy ? undefined : VideoIcon} onPress={() => setIsOpen(true)}>
        {isBusy && <Spinner />}
        {videos.length > 0 ? plural(videos.length, 'video') : 'Video'}
      </Button>
      {isOpen && (
        <Dialog title={`Videos of “${part.title}”`} style={partColorStyle(part.color)} onClose={close}>
          <VideoList part={part} onLeave={close} />
        </Dialog>
      )}
    </>
  );
}
