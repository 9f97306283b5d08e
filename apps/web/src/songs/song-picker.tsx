import { type ComponentProps, useEffect, useEffectEvent, useState } from 'react';
import { FileTrigger } from 'react-aria-components';
import { Button } from '../ui/button.tsx';

/** iOS greys out MP3 and M4A files when given `audio/*` alone, so the extensions are listed too. */
const EXTENSIONS = `aac ac3 aif aifc aiff amr ape caf flac m4a m4b m4r mka mp2 mp3 oga ogg opus wav weba wma wv
  3gp avi m4v mkv mov mp4 webm wmv`.split(/\s+/);
const ACCEPTED = [
  'audio/*',
  'video/*',
  'audio/mpeg',
  'audio/mp4',
  'audio/x-m4a',
  ...EXTENSIONS.map((name) => `.${name}`),
];

type OnFiles = (files: File[]) => void;

interface ChooseSongsProps extends ComponentProps<typeof Button> {
  onFiles: OnFiles;
  allowsMultiple?: boolean;
}

export function ChooseSongsButton({ onFiles, allowsMultiple = true, ...props }: ChooseSongsProps) {
  return (
    <FileTrigger
      allowsMultiple={allowsMultiple}
      acceptedFileTypes={ACCEPTED}
      onSelect={(files) => onFiles([...(files ?? [])])}
    >
      <Button {...props} />
    </FileTrigger>
  );
}

/** Takes files dropped anywhere in the window, and says whether some are being held over it. */
export function useDroppedFiles(onFiles: OnFiles): boolean {
  const [isOver, setIsOver] = useState(false);
  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setIsOver(event.type === 'dragover');
    if (event.type === 'drop') onFiles([...event.dataTransfer.files]);
  });

  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, (event) => onDrag(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return isOver;
}
