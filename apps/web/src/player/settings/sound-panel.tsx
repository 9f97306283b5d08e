import { AudioWaveform, Mic } from 'lucide-react';
import { useState } from 'react';
import { preferences } from '../../accounts/preferences.ts';
import { isVisiting } from '../../publishing/visitors/link-id.ts';
import { recordFor } from '../../recordings/recorder/recorder-view.ts';
import { RecordingList } from '../../recordings/recording-list.tsx';
import { trackOf } from '../../songs/track-of.ts';
import { Button } from '../../ui/button.tsx';
import { ButtonRow } from '../../ui/section.tsx';
import { Switch } from '../../ui/switch.tsx';
import { useStore } from '../../ui/use-store.ts';
import { LevelMeter } from '../../waveform/meters/level-meter.tsx';
import { formatDbfs } from '../../waveform/meters/meter.ts';
import { LookDialog } from '../../waveform/settings/look-dialog.tsx';
import type { NowRehearsing } from '../now-rehearsing.ts';
import { usePlayerTap } from '../use-player-tap.ts';
import { playheadSeconds } from '../use-playhead.ts';

export function SoundPanel({ routine, part }: NowRehearsing) {
  const { evensOutLoudness, playsCues } = useStore(preferences);
  const [isChoosingLook, setIsChoosingLook] = useState(false);
  const isMember = !isVisiting(routine.id);
  const loudness = trackOf(routine, part)?.loudness;
  const thisOne = loudness ? `. This one is ${formatDbfs(loudness.integratedLufs)} LUFS` : '';

  return (
    <>
      <LevelMeter tap={usePlayerTap()} />
      <Switch
        label="Even out songs"
        hint={`Loud and quiet ones play alike${thisOne}`}
        isOn={evensOutLoudness}
        onChange={(isOn) => preferences.change({ evensOutLoudness: isOn })}
      />
      {isMember && (
        <Switch
          label="Spoken cues"
          hint="The song gets quieter under each"
          isOn={playsCues}
          onChange={(isOn) => preferences.change({ playsCues: isOn })}
        />
      )}
      <RecordingList routine={routine} recordings={routine.recordings.filter(({ partId }) => partId === part.id)} />
      <ButtonRow>
        {isMember && (
          <Button
            icon={Mic}
            onPress={() =>
              recordFor(routine, { partId: part.id, atSeconds: Math.max(part.startSeconds, playheadSeconds()) })
            }
          >
            Record a cue
          </Button>
        )}
        <Button icon={AudioWaveform} onPress={() => setIsChoosingLook(true)}>
          Waveforms
        </Button>
      </ButtonRow>
      {isChoosingLook && <LookDialog onClose={() => setIsChoosingLook(false)} />}
    </>
  );
}
