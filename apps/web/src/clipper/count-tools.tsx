import type { Part, Track } from '@runthrough/shared/api';
import { Metronome, WandSparkles } from 'lucide-react';
import { useRouter, useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { paths } from '../app/paths.ts';
import { type KnownGrid, useGridState } from '../counts/grid-query.ts';
import { SnapChoice } from '../counts/snap-choice.tsx';
import { Button } from '../ui/button.tsx';
import styles from './clipper.module.css';
import type { Clipper } from './clipper.ts';
import { CountsDialog } from './counts-dialog.tsx';
import { SuggestDialog } from './suggest-dialog.tsx';

/** What the song's counts offer for cutting it. */
export function CountTools({ clipper, track, parts }: { clipper: Clipper; track: Track; parts: Part[] }) {
  const router = useRouter();
  const grid = useGridState(track);
  const cameToSuggest = useSearchParams().has('suggest');
  const [dialog, setDialog] = useState<'counts' | 'suggest' | null>(cameToSuggest ? 'suggest' : null);
  const close = () => setDialog(null);
  const isListening = !grid || (grid.status === 'processing' && grid.bpm === null);

  function onMade() {
    if (cameToSuggest && !clipper.isTouched) return router.replace(paths.routine(track.routineId));
    if (!clipper.isTouched) clipper.startNew();
    close();
  }

  return (
    <section aria-label="Counts" className={styles.counts}>
      <div className={styles.countButtons}>
        <Button icon={Metronome} isPending={isListening} onPress={() => setDialog('counts')}>
          {isListening ? 'Finding the beat' : labelOf(grid)}
        </Button>
        {(grid?.sections?.length ?? 0) > 1 && (
          <Button icon={WandSparkles} onPress={() => setDialog('suggest')}>
            Suggest parts
          </Button>
        )}
      </div>
      {grid?.bpm && <SnapChoice grid={grid} />}
      {dialog === 'counts' && <CountsDialog track={track} onClose={close} />}
      {dialog === 'suggest' && grid && (
        <SuggestDialog track={track} grid={grid} parts={parts} onMade={onMade} onClose={close} />
      )}
    </section>
  );
}

function labelOf({ bpm, status, corrections }: KnownGrid): string {
  if (bpm) return `Counts · ${Math.round(bpm)}`;
  if (corrections?.isOff) return 'Counts are off';
  return status === 'failed' ? 'Counts not found' : 'No steady beat';
}
