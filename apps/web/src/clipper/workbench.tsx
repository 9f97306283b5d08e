import { formatClock, lengthOf, MAX_TITLE_CHARACTERS, nextPartColor, nextPartTitle } from '@runthrough/shared';
import type { Routine, Track } from '@runthrough/shared/api';
import { Check, Maximize2, Plus, ZoomIn, ZoomOut } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { paths } from '../app/paths.ts';
import { useGrid } from '../counts/grid-query.ts';
import { playheadSeconds, usePlayheadValue } from '../player/use-playhead.ts';
import { Button, IconButton } from '../ui/button.tsx';
import fieldStyles from '../ui/field.module.css';
import { partColorStyle } from '../ui/part-color.ts';
import { Segmented } from '../ui/segmented.tsx';
import { useStore } from '../ui/use-store.ts';
import styles from './clipper.module.css';
import { ClipperDock } from './clipper-dock.tsx';
import { ClipperPage } from './clipper-page.tsx';
import { CountTools } from './count-tools.tsx';
import { CutList } from './cut-list.tsx';
import { EdgeField, TIME_ERROR_ID } from './edge-field.tsx';
import { Overview } from './overview.tsx';
import { useClipper } from './use-clipper.ts';
import { ZoomView } from './zoom-view.tsx';

const NUDGES = [1, 0.1, 0.01].map((value) => ({ value, label: `${value} s` }));

interface WorkbenchProps {
  routine: Routine;
  track: Track;
  durationSeconds: number;
  /** The part that the person came to trim. Saving it takes them back. */
  openedPartId: string | null;
}

export function Workbench({ routine, track, durationSeconds, openedPartId }: WorkbenchProps) {
  const router = useRouter();
  const grid = useGrid(track);
  const { clipper, parts, seek } = useClipper(routine, track, durationSeconds, openedPartId);
  const { selection, typed, target, title } = useStore(clipper);
  const isSaving = useStore(clipper.saver, ({ waiting, error }) => waiting.length > 0 && !error);
  const [stepSeconds, setStepSeconds] = useState(0.1);

  const timeError = [typed.startSeconds?.error, typed.endSeconds?.error].join(' ').trim();
  const editedPart = parts.find(({ id }) => id === target?.partId);
  const otherParts = parts.filter((part) => part !== editedPart);
  const color = editedPart?.color ?? nextPartColor(routine.parts.map((part) => part.color));
  const zoom = (factor: number) =>
    clipper.zoomAround(factor, playheadSeconds(), selection.startSeconds, selection.endSeconds);

  async function save() {
    if ((await clipper.save()) && editedPart && editedPart.id === openedPartId) router.push(paths.routine(routine.id));
  }

  async function finish() {
    if (await clipper.finish()) router.push(paths.routine(routine.id));
  }

  return (
    <ClipperPage routine={routine} track={track} actions={<Button onPress={finish}>Done</Button>}>
      <p className={styles.hint}>
        {parts.length === 0 ? (
          <>
            Play, and tap <strong>Split here</strong> wherever a part ends.
          </>
        ) : (
          'Split again, or tap a part in the list to trim it.'
        )}
      </p>
      <div className={styles.workbench} style={partColorStyle(color)}>
        <section aria-label="Song" className={styles.song}>
          <div className={styles.toolbar}>
            <PlayheadClock />
            <span className={styles.length}>{formatClock(lengthOf(selection), 1)} selected</span>
            <IconButton label="Zoom out" icon={ZoomOut} onPress={() => zoom(0.5)} />
            <IconButton label="Zoom in" icon={ZoomIn} onPress={() => zoom(2)} />
            <IconButton label="Zoom to the selection" icon={Maximize2} onPress={() => clipper.frameSelection()} />
          </div>
          <ZoomView
            clipper={clipper}
            track={track}
            grid={grid}
            otherParts={otherParts}
            stepSeconds={stepSeconds}
            onSeek={seek}
          />
          <Overview clipper={clipper} track={track} otherParts={otherParts} onSeek={seek} />
        </section>

        <section aria-label="Selection" className={styles.selection}>
          <EdgeField clipper={clipper} edge="startSeconds" stepSeconds={stepSeconds} />
          <EdgeField clipper={clipper} edge="endSeconds" stepSeconds={stepSeconds} />
          {/* It takes the place of a row as tall as itself, so the button below cannot move from under a finger. */}
          {timeError ? (
            <p id={TIME_ERROR_ID} role="alert" className={styles.timeError}>
              {timeError}
            </p>
          ) : (
            <Segmented label="Nudge by" options={NUDGES} value={stepSeconds} onChange={setStepSeconds} />
          )}
          <form
            className={styles.naming}
            onSubmit={(event) => {
              event.preventDefault();
              save();
            }}
          >
            <input
              aria-label="Name of the part"
              className={fieldStyles.input}
              dir="auto"
              placeholder={editedPart?.title ?? nextPartTitle(routine.parts.map((part) => part.title))}
              maxLength={MAX_TITLE_CHARACTERS}
              value={title}
              onChange={({ target }) => clipper.change({ title: target.value })}
            />
            <Button type="submit" tone="part" icon={editedPart ? Check : Plus} isPending={isSaving}>
              {editedPart ? 'Save part' : 'Add part'}
            </Button>
          </form>
        </section>

        <div className={styles.side}>
          <CountTools clipper={clipper} track={track} parts={parts} />
          <CutList clipper={clipper} parts={parts} editedPart={editedPart} />
        </div>
        <ClipperDock clipper={clipper} track={track} />
      </div>
    </ClipperPage>
  );
}

function PlayheadClock() {
  return <span className={styles.clock}>{usePlayheadValue((seconds) => formatClock(seconds, 1))}</span>;
}
