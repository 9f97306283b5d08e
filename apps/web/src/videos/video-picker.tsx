import type { Part } from '@runthrough/shared/api';
import type { Ref } from 'react';
import { startUpload } from '../uploads/uploads.ts';

/** Some pickers hide a file whose type they do not know, so the extensions are listed too. */
const ACCEPTED = ['video/*', ...'3gp avi m4v mkv mov mp4 mts webm wmv'.split(' ').map((name) => `.${name}`)].join();

interface VideoPickerProps {
  ref: Ref<HTMLInputElement>;
  part: Part;
  /** Opens a phone's camera at once. */
  isCamera?: boolean;
  replacesVideoId?: string;
}

/** Unseen. Clicking it asks for videos, and uploads them. */
export function VideoPicker({ ref, part, isCamera, replacesVideoId }: VideoPickerProps) {
  return (
    <input
      ref={ref}
      hidden
      type="file"
      accept={isCamera ? 'video/*' : ACCEPTED}
      capture={isCamera ? 'environment' : undefined}
      multiple={!isCamera && !replacesVideoId}
      onChange={({ target }) => {
        for (const file of target.files ?? []) startUpload(part.routineId, file, { partId: part.id, replacesVideoId });
        // Or the same file could not be chosen again.
        target.value = '';
      }}
    />
  );
}
