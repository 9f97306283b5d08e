import { formatClock, MAX_CROSSFADE_SECONDS } from '@runthrough/shared';
import type { NewShowMix, Routine, Tape } from '@runthrough/shared/api';
import { Download } from 'lucide-react';
import { useEffect, useState } from 'react';
import { messageOf } from '../api/request.ts';
import { player } from '../player/app-player.ts';
import { Button, PlainLink } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { Progress } from '../ui/progress.tsx';
import { Segmented } from '../ui/segmented.tsx';
import settingStyles from '../ui/setting.module.css';
import { Stepper } from '../ui/stepper.tsx';
import { Switch } from '../ui/switch.tsx';
import { makeTape } from './make-tape.ts';

const FORMATS = (['mp3', 'wav', 'm4a'] as const).map((value) => ({ value, label: value.toUpperCase() }));
const FIRST_WISHES: NewShowMix = { format: 'mp3', crossfadeSeconds: 0, hasStartBeep: false, evensOutLoudness: false };

export function ShowMixDialog({ routine, onClose }: { routine: Routine; onClose(): void }) {
  const [wishes, setWishes] = useState(FIRST_WISHES);
  const change = (changes: Partial<NewShowMix>) => setWishes({ ...wishes, ...changes });
  return (
    <Dialog title="Show mix" onClose={onClose}>
      <p className={settingStyles.note}>All the parts in order as one file, to hand to a venue.</p>
      <Segmented
        label="Format"
        isLabelHidden
        options={FORMATS}
        value={wishes.format}
        onChange={(format) => change({ format })}
      />
      <Stepper
        label="Crossfade"
        hint="Where the music is cut"
        unit="second"
        step={0.5}
        limits={{ min: 0, max: MAX_CROSSFADE_SECONDS }}
        value={wishes.crossfadeSeconds}
        onChange={(crossfadeSeconds) => change({ crossfadeSeconds })}
      />
      <Switch
        label="Start beep"
        hint="Two seconds before the music"
        isOn={wishes.hasStartBeep}
        onChange={(hasStartBeep) => change({ hasStartBeep })}
      />
      <Switch
        label="Even loudness"
        hint="No song is louder than the next"
        isOn={wishes.evensOutLoudness}
        onChange={(evensOutLoudness) => change({ evensOutLoudness })}
      />
      <Mixing key={JSON.stringify(wishes)} routineId={routine.id} wishes={wishes} />
    </Dialog>
  );
}

/** The mix for one set of wishes. */
function Mixing({ routineId, wishes }: { routineId: string; wishes: NewShowMix }) {
  const [making, setMaking] = useState<AbortController>();
  const [mix, setMix] = useState<Tape>();
  const [problem, setProblem] = useState<string>();
  useEffect(() => () => making?.abort(), [making]);

  function make() {
    const started = new AbortController();
    setMaking(started);
    setProblem(undefined);
    makeTape(`/routines/${routineId}/show-mixes`, wishes, started.signal, setMix).then(setMix, (error) =>
      setProblem(messageOf(error)),
    );
  }

  if (mix?.audioUrl && mix.downloadUrl) {
    return (
      <>
        {/* biome-ignore lint/a11y/useMediaCaption: it is music */}
        <audio
          controls
          aria-label="Listen to the mix"
          preload="metadata"
          src={mix.audioUrl}
          style={{ width: '100%' }}
          onPlay={() => player.pause()}
        />
        <PlainLink tone="primary" icon={Download} href={mix.downloadUrl} download>
          Download, {formatClock(mix.durationSeconds)}
        </PlainLink>
      </>
    );
  }
  if (making && !problem) return <Progress label="Mixing" fraction={mix?.fraction || null} />;
  return (
    <>
      {problem && <ErrorNotice message={problem} />}
      <Button tone="primary" onPress={make}>
        Make the mix
      </Button>
    </>
  );
}
