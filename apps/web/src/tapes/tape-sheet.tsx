import { formatClock } from '@runthrough/shared';
import type { Tape } from '@runthrough/shared/api';
import { Download, SkipBack, SkipForward } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { NowRehearsing } from '../player/now-rehearsing.ts';
import { PlayButton } from '../player/play-button.tsx';
import { playerView } from '../player/player-view.ts';
import { Button, IconButton, PlainLink } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { partColorStyle } from '../ui/part-color.ts';
import { Progress } from '../ui/progress.tsx';
import { Segmented } from '../ui/segmented.tsx';
import { Slider } from '../ui/slider.tsx';
import { Switch } from '../ui/switch.tsx';
import { useShortcuts } from '../ui/use-shortcuts.ts';
import { useStore } from '../ui/use-store.ts';
import { tapeDeck } from './tape-deck.ts';
import { tapeOrderOf } from './tape-order.ts';
import styles from './tape-sheet.module.css';
import { useLockScreen } from './use-lock-screen.ts';

const LENGTHS = [2, 10, 30, 60].map((minutes) => ({ value: minutes * 60, label: `${minutes} min` }));

/** Makes a tape of what the player is set to, and plays it. Call it from a tap. */
export function playTape({ routine, session }: NowRehearsing): void {
  tapeDeck.insert(tapeOrderOf(routine, session));
  playerView.showSheet('tape');
}

const toggle = () => (tapeDeck.state.status === 'paused' ? tapeDeck.play() : tapeDeck.pause());

/** The tape plays for as long as this is open. */
export function TapeSheet(now: NowRehearsing) {
  const { order, tape, error, fillSeconds, repeats } = useStore(tapeDeck);
  useLockScreen(now.routine.title);
  useShortcuts({ ' ': toggle });
  useEffect(() => () => tapeDeck.eject(), []);

  return (
    <Dialog
      title="Practice tape"
      isGuarded
      closesOnEscape
      style={partColorStyle(now.part.color)}
      onClose={() => playerView.showSheet(null)}
    >
      <p className={styles.note}>Your settings as one recording. It goes on when you lock the screen.</p>
      {!order && (
        <Button tone="primary" onPress={() => playTape(now)}>
          Make a tape
        </Button>
      )}
      {error && (
        <ErrorNotice message={error}>
          <Button onPress={() => tapeDeck.play()}>Try again</Button>
        </ErrorNotice>
      )}
      {order && !error && (
        <div className={styles.deck}>
          {tape?.status === 'ready' ? (
            <Deck tape={tape} />
          ) : (
            <Progress label="Making the tape" fraction={tape?.fraction || null} />
          )}
        </div>
      )}
      {order?.isEndless && (
        <Segmented
          label="Length, at most"
          options={LENGTHS}
          value={fillSeconds}
          onChange={(seconds) => tapeDeck.setLength(seconds)}
        />
      )}
      <Switch label="Start again at the end" isOn={repeats} onChange={(isOn) => tapeDeck.setRepeats(isOn)} />
      {tape?.downloadUrl ? (
        <PlainLink icon={Download} href={tape.downloadUrl} download>
          Download
        </PlainLink>
      ) : (
        <Button icon={Download} isDisabled>
          Download
        </Button>
      )}
    </Dialog>
  );
}

function Deck({ tape }: { tape: Tape }) {
  const { status, seconds } = useStore(tapeDeck);
  const [draggedSeconds, setDraggedSeconds] = useState<number | null>(null);
  const { chapterIndex } = tapeDeck;
  return (
    <>
      <div className={styles.names}>
        <h3 dir="auto">{tape.title}</h3>
        <p>{tape.chapters[chapterIndex]?.title}</p>
      </div>
      <Slider
        aria-label="Position in the tape"
        maxValue={Math.ceil(tape.durationSeconds)}
        formatOptions={{ style: 'unit', unit: 'second' }}
        value={draggedSeconds ?? Math.floor(seconds)}
        onChange={setDraggedSeconds}
        onChangeEnd={(chosen) => {
          tapeDeck.seek(chosen);
          setDraggedSeconds(null);
        }}
      />
      <div className={styles.transport}>
        <span>{formatClock(draggedSeconds ?? Math.floor(seconds))}</span>
        <IconButton label="Previous pass" icon={SkipBack} onPress={() => tapeDeck.goToNeighbour(-1)} />
        <PlayButton status={status} onPress={toggle} />
        <IconButton
          label="Next pass"
          icon={SkipForward}
          isDisabled={chapterIndex + 1 >= tape.chapters.length}
          onPress={() => tapeDeck.goToNeighbour(1)}
        />
        <span>{formatClock(tape.durationSeconds)}</span>
      </div>
    </>
  );
}
