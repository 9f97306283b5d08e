import {
  CORRECTION_LIMITS,
  type Corrections,
  countOneAt,
  isCorrected,
  NO_CORRECTIONS,
  PHRASE_LENGTHS,
  type Reach,
  typedTempo,
} from '@runthrough/shared';
import type { Track } from '@runthrough/shared/api';
import { useState } from 'react';
import { playheadSeconds } from '../../player/use-playhead.ts';
import { Button } from '../../ui/button.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import settingStyles from '../../ui/setting.module.css';
import { Stepper } from '../../ui/stepper.tsx';
import { Switch } from '../../ui/switch.tsx';
import { offerUndo } from '../../ui/toasts.tsx';
import { useStore } from '../../ui/use-store.ts';
import { correctGrid, unsavedCorrections } from '../grid-actions.ts';
import type { KnownGrid } from '../grid-query.ts';
import { TapTempo } from './tap-tempo.tsx';

const REACHES = [
  { value: 'whole-song', label: 'For the whole song' },
  { value: 'from-here', label: 'From here on' },
] as const;
const PACES = [
  { value: 'half', label: 'Half time' },
  { value: 'normal', label: 'As heard' },
  { value: 'double', label: 'Double time' },
] as const;
const LENGTHS = PHRASE_LENGTHS.map((value) => ({ value, label: String(value) }));
const NUDGE_LIMITS = { min: 1000 * CORRECTION_LIMITS.nudgeSeconds.min, max: 1000 * CORRECTION_LIMITS.nudgeSeconds.max };

/** For a coach, while the song is in the player. The corrections are the song's, and so the whole troupe's. */
export function CountCorrections({ track, grid }: { track: Track; grid: KnownGrid }) {
  const unsaved = useStore(unsavedCorrections, (byTrack) => byTrack[track.id]);
  const now: Corrections = { ...NO_CORRECTIONS, ...grid.corrections, ...unsaved };
  const [reach, setReach] = useState<Reach>('whole-song');
  const correct = (changes: Partial<Corrections>) => correctGrid(track, changes);
  const { bpm } = grid;

  function setTempo(changes: Partial<Corrections>) {
    correct(changes);
    if (!now.tempo && bpm !== null)
      offerUndo('An even beat has taken the place of what was heard.', () => correct(now));
  }

  async function reset() {
    await correct(NO_CORRECTIONS);
    offerUndo('The counts are as they were heard.', () => correct(now));
  }

  return (
    <>
      {bpm !== null && (
        <div className={settingStyles.group}>
          <p className={settingStyles.note}>Counts wrong? Tap on a 1 as the music plays, or pause on one.</p>
          <Button tone="part" onPressStart={() => correct(countOneAt(grid, now, playheadSeconds(), reach))}>
            This is count 1
          </Button>
          <Segmented label="Where count 1 holds" isLabelHidden options={REACHES} value={reach} onChange={setReach} />
          <Segmented
            label="Counts in a phrase"
            options={LENGTHS}
            value={now.countsPerPhrase ?? grid.countsPerPhrase}
            onChange={(countsPerPhrase) => correct({ countsPerPhrase })}
          />
        </div>
      )}
      {!now.isOff && (
        <div className={settingStyles.group}>
          {bpm !== null && (
            <Segmented
              label="Pace"
              isLabelHidden
              options={PACES}
              value={now.pace}
              onChange={(pace) => correct({ pace })}
            />
          )}
          <Stepper
            label="Tempo"
            hint={now.tempo ? 'Counts a minute, all through the song' : 'Set one, and it holds all through the song'}
            decimals={2}
            limits={{
              min: Math.min(bpm ?? Infinity, CORRECTION_LIMITS.bpm.min),
              max: Math.max(bpm ?? 0, CORRECTION_LIMITS.bpm.max),
            }}
            value={(now.pace === 'normal' ? now.tempo?.bpm : undefined) ?? bpm ?? Number.NaN}
            onChange={(typed) => setTempo(typedTempo(grid, playheadSeconds(), typed))}
          />
          <TapTempo heardBpm={bpm} onTempo={setTempo} />
        </div>
      )}
      {bpm !== null && (
        <div className={settingStyles.group}>
          <Stepper
            label="Nudge"
            hint="Every count, earlier or later"
            unit="millisecond"
            step={10}
            decimals={1}
            limits={NUDGE_LIMITS}
            value={Math.round(1000 * now.nudgeSeconds)}
            onChange={(milliseconds) => correct({ nudgeSeconds: milliseconds / 1000 })}
          />
          <Switch
            label="Half a count later"
            hint="For counts that fall on the “and”"
            isOn={now.isOffBeat}
            onChange={(isOffBeat) => correct({ isOffBeat })}
          />
        </div>
      )}
      {(bpm !== null || isCorrected(now)) && (
        <div className={settingStyles.group}>
          <Switch
            label="Count this song"
            hint="Otherwise it goes by seconds"
            isOn={!now.isOff}
            onChange={(isOn) => correct({ isOff: !isOn })}
          />
          {isCorrected(now) && <Button onPress={reset}>Drop all corrections</Button>}
          <p className={settingStyles.note}>Corrections are for the whole troupe. They never move a part or a pin.</p>
        </div>
      )}
    </>
  );
}
