import { isLongEnoughForPart, lengthOf, PLAIN_LOOP, shiftRange, type TimeRange } from '@runthrough/shared';
import type { Part, Routine, Track } from '@runthrough/shared/api';
import { useMutation } from '@tanstack/react-query';
import { Play, Square } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { player } from '../../player/app-player.ts';
import { sectionOfTrack } from '../../player/sections.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { Choice } from '../../ui/choice.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';
import { plural } from '../../ui/plural.ts';
import { Stepper } from '../../ui/stepper.tsx';
import { useStore } from '../../ui/use-store.ts';
import { tintsOf } from '../../waveform/scene.ts';
import { usePeaks } from '../../waveform/use-peaks.ts';
import { Waveform } from '../../waveform/waveform.tsx';
import { findOffset } from './find-offset.ts';
import styles from './line-up.module.css';
import { replaceSong } from './replace-song.ts';

const OWNER = 'new-mix';

/** Shows and plays the parts on both mixes, while the shift between them is set. */
export function LineUp({ routine, old, mix, onDone }: { routine: Routine; old: Track; mix: Track; onDone(): void }) {
  const [oldPeaks, mixPeaks] = [usePeaks(old), usePeaks(mix)];
  const found = useMemo(() => (oldPeaks && mixPeaks ? findOffset(oldPeaks, mixPeaks) : null), [oldPeaks, mixPeaks]);
  const [typedOffset, setTypedOffset] = useState<number>();
  const offsetSeconds = typedOffset ?? found ?? 0;
  const replacing = useMutation({ mutationFn: () => replaceSong(routine, old, mix, offsetSeconds), onSuccess: onDone });

  const [oldSeconds, durationSeconds] = [old.durationSeconds ?? 0, mix.durationSeconds ?? 0];
  const parts = routine.parts.filter(({ trackId }) => trackId === old.id);
  const shifted = parts.map((part) => ({ ...part, ...shiftRange(part, { offsetSeconds, durationSeconds }) }));
  const cutShort = parts.filter((part, index) => lengthOf(shifted[index] ?? part) < lengthOf(part) - 0.05);
  const strandedPins = parts
    .flatMap((part) => part.moves)
    .filter(({ atSeconds: at }) => at !== null && (at + offsetSeconds < -0.05 || at + offsetSeconds > durationSeconds));
  const [heardId, setHeardId] = useState(parts[0]?.id ?? '');
  const view = { startSeconds: 0, endSeconds: Math.max(oldSeconds, durationSeconds) };

  // biome-ignore lint/correctness/useExhaustiveDependencies: what is playing is out of date once either changes
  useEffect(() => stopListening, [heardId, offsetSeconds]);

  return (
    <>
      <Mix name="old" track={old} parts={parts} heardId={heardId} view={view} />
      <Mix name="new" track={mix} parts={shifted} heardId={heardId} view={view} />
      {parts.length > 1 && <Choice label="Listen to" options={parts} value={heardId} onChange={setHeardId} />}
      <Stepper
        label="Shift"
        hint={
          found !== null && offsetSeconds === found ? 'Found by matching the two' : 'How much later the music comes now'
        }
        unit="second"
        step={0.01}
        decimals={3}
        limits={{ min: -Math.ceil(oldSeconds), max: Math.ceil(durationSeconds) }}
        value={offsetSeconds}
        onChange={setTypedOffset}
      />
      {cutShort.length > 0 && (
        <p role="status" className={styles.note}>
          The new mix has no room for all of {cutShort.map(({ title }) => `“${title}”`).join(', ')}.
          {strandedPins.length > 0 && ` ${plural(strandedPins.length, 'pin')} will stop at its edge.`}
        </p>
      )}
      {replacing.error && <ErrorNotice message={replacing.error.message} />}
      <Button tone="primary" isPending={replacing.isPending} onPress={() => replacing.mutate()}>
        Replace the song
      </Button>
    </>
  );
}

interface MixProps {
  name: string;
  track: Track;
  parts: Part[];
  heardId: string;
  view: TimeRange;
}

function Mix({ name, track, parts, heardId, view }: MixProps) {
  const heard = parts.find(({ id }) => id === heardId);
  const isPlaying = useStore(
    player,
    ({ owner, status, moment }) => owner === OWNER && status !== 'paused' && moment?.step.section.trackId === track.id,
  );
  return (
    <div className={styles.mix}>
      <p className={styles.name}>
        <b>{name}</b> {track.title}
      </p>
      <Waveform place="clipper" track={track} view={view} tints={tintsOf(parts)} className={styles.waveform} />
      <IconButton
        tone="secondary"
        label={isPlaying ? 'Stop' : `Hear the ${name} mix`}
        icon={isPlaying ? Square : Play}
        isDisabled={!heard || !isLongEnoughForPart(heard) || track.status !== 'ready'}
        onPress={() => (isPlaying ? stopListening() : heard && listenTo(track, heard))}
      />
    </div>
  );
}

function listenTo(track: Track, range: TimeRange): void {
  player.load(OWNER, { ...PLAIN_LOOP, passes: 1, sections: [sectionOfTrack(OWNER, range, track)] });
  player.play();
}

function stopListening(): void {
  if (player.state.owner === OWNER) player.unload();
}
