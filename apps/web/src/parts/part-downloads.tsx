import type { Part } from '@runthrough/shared/api';
import { Download, ImageDown } from 'lucide-react';
import { cachedRoutine } from '../routines/routine-query.ts';
import { trackOf } from '../songs/track-of.ts';
import { MenuItem } from '../ui/menu.tsx';
import { showError } from '../ui/toasts.tsx';
import { downloadWaveform } from '../waveform/download-image.ts';
import { tintsOf } from '../waveform/scene.ts';

/** Items of a part's menu. */
export function PartDownloads({ part }: { part: Part }) {
  function downloadPicture() {
    const routine = cachedRoutine(part.routineId);
    const track = trackOf(routine, part);
    if (track) downloadWaveform(`${routine?.title} - ${part.title}`, track, part, tintsOf([part])).catch(showError);
  }
  return (
    <>
      <MenuItem icon={ImageDown} onAction={downloadPicture}>
        Download the waveform
      </MenuItem>
      <MenuItem icon={Download} href={part.downloadUrl ?? undefined} download isDisabled={!part.downloadUrl}>
        Download as M4A
      </MenuItem>
    </>
  );
}
