import { formatClock, VOICE_MODES, type VoiceMode } from '@runthrough/shared';
import { Choice } from '../../ui/choice.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import settingStyles from '../../ui/setting.module.css';
import { Stepper } from '../../ui/stepper.tsx';
import type { RecorderSettings } from './recorder-settings.ts';

const MODES = [
  { value: 'by-hand', label: 'By hand' },
  { value: 'by-sound', label: 'By sound' },
  { value: 'echo', label: 'Echo' },
] as const;

const MODE_HINTS = {
  'by-sound': 'It starts when it hears you, and stops when you do.',
  echo: 'It plays you back whenever you stop, and then listens again.',
};

const SOUNDS = [
  { id: 'voice', title: 'A voice' },
  { id: 'raw', title: 'Music' },
];

const TRIGGERS = [
  { id: 'level', title: 'A set level' },
  { id: 'room', title: 'A rise above the room' },
  { id: 'voice', title: 'A voice only' },
];

const STRICTNESS = ['Lenient', 'Fairly lenient', 'Fairly strict', 'Strict'];
const LIMITS = [0, 5, 15, 30, 60, 300, 900, 3600];

interface RecorderOptionsProps {
  settings: RecorderSettings;
  onChange(changes: Partial<RecorderSettings>): void;
}

export function RecorderOptions({ settings, onChange }: RecorderOptionsProps) {
  const { mode, trigger } = settings;
  const number = (name: 'levelDbfs' | 'riseDecibels' | 'quietSeconds' | 'timeoutSeconds' | 'echoSpeedPercent') => ({
    value: settings[name],
    onChange: (value: number) => onChange({ [name]: value }),
  });

  return (
    <>
      <Segmented
        label="How it starts"
        isLabelHidden
        options={MODES}
        value={mode}
        onChange={(chosen) => onChange({ mode: chosen })}
      />
      {mode !== 'by-hand' && <p className={settingStyles.note}>{MODE_HINTS[mode]}</p>}
      <div className={settingStyles.group}>
        {mode === 'echo' && (
          <Stepper
            label="Playback speed"
            limits={{ min: 50, max: 200 }}
            step={10}
            unit="percent"
            {...number('echoSpeedPercent')}
          />
        )}
        {mode !== 'by-hand' && (
          <>
            <Choice
              label="Starts on"
              options={TRIGGERS}
              value={trigger}
              onChange={(id) => onChange({ trigger: id as typeof trigger })}
            />
            {trigger === 'level' && (
              <Stepper
                label="Level"
                hint="In dBFS. The blue line on the meter"
                limits={{ min: -58, max: -2 }}
                step={2}
                {...number('levelDbfs')}
              />
            )}
            {trigger === 'room' && (
              <Stepper
                label="Rise"
                hint="In dB. The blue line on the meter"
                limits={{ min: 4, max: 30 }}
                step={2}
                {...number('riseDecibels')}
              />
            )}
            {trigger === 'voice' && (
              <Choice
                label="Voice check"
                options={VOICE_MODES.map((each) => ({ id: String(each), title: STRICTNESS[each] ?? '' }))}
                value={String(settings.voiceMode)}
                onChange={(id) => onChange({ voiceMode: Number(id) as VoiceMode })}
              />
            )}
            <Stepper
              label="Stops after quiet of"
              limits={{ min: 0.5, max: 10 }}
              step={0.5}
              unit="second"
              {...number('quietSeconds')}
            />
            <Stepper
              label="Listens for up to"
              limits={{ min: 5, max: 600 }}
              step={5}
              unit="second"
              {...number('timeoutSeconds')}
            />
          </>
        )}
        <Choice
          label="Sound"
          options={SOUNDS}
          value={settings.sound}
          onChange={(id) => onChange({ sound: id as 'voice' | 'raw' })}
        />
        <Choice
          label="Time limit"
          options={LIMITS.map((seconds) => ({ id: String(seconds), title: seconds ? formatClock(seconds) : 'None' }))}
          value={String(settings.limitSeconds)}
          onChange={(id) => onChange({ limitSeconds: Number(id) })}
        />
      </div>
    </>
  );
}
