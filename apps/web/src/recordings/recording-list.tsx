import { formatClock, lengthOf, MAX_CUE_SECONDS, trimToSpeech } from '@runthrough/shared';
import type { Recording, Routine } from '@runthrough/shared/api';
import { Play, Square, WandSparkles } from 'lucide-react';
import { Button, IconButton } from '../ui/button.tsx';
import { offerUndo, showError } from '../ui/toasts.tsx';
import { useStore } from '../ui/use-store.ts';
import { listenedUrl, listenTo, stopListening } from './listening.ts';
import { changeRecording, retryRecording } from './recording-actions.ts';
import styles from './recording-list.module.css';
import { RecordingMenu } from './recording-menu.tsx';

/** Without a routine, they stand alone in the library. */
export function RecordingList({ recordings, routine }: { recordings: Recording[]; routine?: Routine }) {
  if (recordings.length === 0) return null;
  return (
    <ul aria-label="Recordings" className={styles.list}>
      {recordings.map((recording) => (
        <RecordingRow key={recording.id} recording={recording} routine={routine} />
      ))}
    </ul>
  );
}

function RecordingRow({ recording, routine }: { recording: Recording; routine?: Routine }) {
  const { title, audioUrl, status, canEdit, trim, speech, durationSeconds } = recording;
  const isPlaying = useStore(listenedUrl, (url) => url !== null && url === audioUrl);
  const spoken = canEdit && !trim && trimToSpeech(speech, durationSeconds ?? 0);

  async function trimSilence() {
    await changeRecording(recording, { trim: spoken || null });
    offerUndo(`Trimmed “${title}” to its speech.`, () => changeRecording(recording, { trim: null }));
  }

  return (
    <li className={styles.row}>
      <IconButton
        tone={isPlaying ? 'part' : 'secondary'}
        label={`${isPlaying ? 'Stop' : 'Listen to'} ${title}`}
        icon={isPlaying ? Square : Play}
        isPending={status === 'processing'}
        isDisabled={status === 'failed'}
        onPress={() => (isPlaying ? stopListening() : audioUrl && listenTo(audioUrl))}
      />
      <p className={styles.names}>
        <span dir="auto">{title}</span> <span dir="auto">{detailOf(recording, routine)}</span>
      </p>
      <RecordingMenu recording={recording} routine={routine} />
      {spoken && (
        <Button
          tone="quiet"
          icon={WandSparkles}
          className={styles.offer}
          onPress={() => trimSilence().catch(showError)}
        >
          Trim the silence
        </Button>
      )}
      {status === 'failed' && canEdit && (
        <Button className={styles.offer} onPress={() => retryRecording(recording).catch(showError)}>
          Try again
        </Button>
      )}
    </li>
  );
}

function detailOf(recording: Recording, routine: Routine | undefined): string {
  const { error, trim, durationSeconds, partId, moveId, atSeconds, isCue, isPrivate } = recording;
  if (error) return error.message;
  if (durationSeconds === null) return 'Getting it ready…';
  const seconds = trim ? lengthOf(trim) : durationSeconds;
  const part = routine?.parts.find(({ id }) => id === partId);
  const move = part?.moves.find(({ id }) => id === moveId);

  function cueWords(): string {
    if (!part || atSeconds === null) return 'a cue once its move is pinned';
    if (atSeconds < part.startSeconds || atSeconds >= part.endSeconds) return 'a cue outside this part';
    return `cue at ${formatClock(atSeconds - part.startSeconds)}${seconds > MAX_CUE_SECONDS ? ', its first minute' : ''}`;
  }

  const words = [
    formatClock(Math.max(1, seconds)),
    move && `for ${move.title}`,
    isCue && cueWords(),
    isPrivate && 'only for you',
  ];
  return words.filter(Boolean).join(' · ');
}
