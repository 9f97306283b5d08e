import {
  LOOK_CHOICES,
  STRAIGHT_SHAPES,
  shapesFor,
  WAVEFORM_PLACES,
  type WaveformLook,
  type WaveformPlace,
} from '@runthrough/shared';
import { RotateCcw } from 'lucide-react';
import { useState } from 'react';
import { preferences } from '../../accounts/preferences.ts';
import { Button } from '../../ui/button.tsx';
import { Choice } from '../../ui/choice.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { useMediaQuery } from '../../ui/use-media-query.ts';
import { useStore } from '../../ui/use-store.ts';
import { useLook } from '../use-look.ts';
import { Waveform } from '../waveform.tsx';
import styles from './look-dialog.module.css';
import { LOOK_WORDS, PLACE_NAMES } from './look-words.ts';
import { PREVIEW_PEAKS, PREVIEW_VIEW, previewAt } from './preview-sound.ts';

const SETTING_NAMES = Object.keys(LOOK_CHOICES) as (keyof WaveformLook)[];
const STILL_AT_SECONDS = 7.05;

export function LookDialog({ onClose }: { onClose(): void }) {
  const [place, setPlace] = useState<WaveformPlace>('player');
  const waveforms = useStore(preferences, (state) => state.waveforms);
  const look = useLook(place);
  const choose = (chosen: Partial<WaveformLook>) =>
    preferences.change({ waveforms: { ...waveforms, [place]: chosen } });
  const wantsStillness = useMediaQuery('(prefers-reduced-motion: reduce)');
  const isRunning = !wantsStillness || look.shape === 'dancing' || look.movement !== 'progress';

  return (
    <Dialog title="Waveforms" onClose={onClose}>
      <div className={styles.preview}>
        <Waveform
          label="Preview"
          place={place}
          peaks={PREVIEW_PEAKS}
          view={PREVIEW_VIEW}
          tints={[{ ...PREVIEW_VIEW, color: 'var(--part)' }]}
          barWidth={place === 'clipper' || place === 'library' ? 2 : 3}
          live={{ isRunning, now: () => previewAt(isRunning ? performance.now() / 1000 : STILL_AT_SECONDS) }}
        />
        <Choice
          label="Where"
          options={WAVEFORM_PLACES.map((id) => ({ id, title: PLACE_NAMES[id] }))}
          value={place}
          onChange={(id) => setPlace(id as WaveformPlace)}
        />
      </div>
      <div className={styles.settings}>
        {SETTING_NAMES.filter((name) => applies(name, place, look)).map((name) => (
          <Choice
            key={name}
            label={LOOK_WORDS[name].label}
            options={optionsOf(name, place)}
            value={look[name]}
            onChange={(value) => choose({ ...waveforms[place], [name]: value })}
          />
        ))}
      </div>
      <Button icon={RotateCcw} isDisabled={Object.keys(waveforms[place] ?? {}).length === 0} onPress={() => choose({})}>
        Back to the default
      </Button>
    </Dialog>
  );
}

function applies(name: keyof WaveformLook, place: WaveformPlace, look: WaveformLook): boolean {
  if (name === 'side') return look.channels !== 'stereo';
  if (name === 'movement') return shapesFor(place) !== STRAIGHT_SHAPES;
  return true;
}

function optionsOf(name: keyof WaveformLook, place: WaveformPlace) {
  const names: Record<string, string> = LOOK_WORDS[name].names;
  const values: readonly string[] = name === 'shape' ? shapesFor(place) : LOOK_CHOICES[name];
  // The server measures brightness, and has not heard a take yet.
  return values.filter((id) => id !== 'spectral' || place !== 'recorder').map((id) => ({ id, title: names[id] ?? id }));
}
