import { type Corrections, evenTempo, LEAST_TAPS, tempoOfTaps } from '@runthrough/shared';
import { Pointer } from 'lucide-react';
import { useState } from 'react';
import { player } from '../../player/app-player.ts';
import { playheadSeconds } from '../../player/use-playhead.ts';
import { Button } from '../../ui/button.tsx';
import settingStyles from '../../ui/setting.module.css';
import { useStore } from '../../ui/use-store.ts';

/** Longer than a count at the slowest tempo. */
const NEW_TRY_SECONDS = 2;

/** Taps are taken in track time, so they may be made to slowed music. */
export function TapTempo({
  heardBpm,
  onTempo,
}: {
  heardBpm: number | null;
  onTempo(changes: Partial<Corrections>): void;
}) {
  const isPlaying = useStore(player, ({ status }) => status === 'playing');
  // What was heard is kept from the first tap, since the taps then replace it.
  const [{ taps, heard }, setTry] = useState({ taps: [] as number[], heard: heardBpm });
  const tempo = tempoOfTaps(taps, heard);

  function tap() {
    const seconds = playheadSeconds();
    const since = seconds - (taps.at(-1) ?? Number.NaN);
    const all = since > 0 && since < NEW_TRY_SECONDS ? [...taps, seconds] : [seconds];
    setTry({ taps: all, heard: taps.length > 0 ? heard : heardBpm });
    const tapped = tempoOfTaps(all, heard);
    if (tapped) onTempo(evenTempo(tapped));
  }

  function hint() {
    if (!isPlaying) return 'Play, then tap each count from a 1';
    if (tempo) return `${tempo.bpm} a minute. Tap on until it settles`;
    return taps.length > 0 && taps.length < LEAST_TAPS ? 'Keep tapping' : 'Tap each count, from a 1';
  }

  return (
    <div className={settingStyles.row}>
      <span className={settingStyles.names}>
        <span>Tap the tempo</span>
        <span>{hint()}</span>
      </span>
      {/* The beat is where the finger lands, not where it lifts. */}
      <Button icon={Pointer} isDisabled={!isPlaying} onPressStart={tap}>
        Tap
      </Button>
    </div>
  );
}
