import { PLAYER_LIMITS } from '@runthrough/shared';
import { useGrid } from '../../counts/grid-query.ts';
import { trackOf } from '../../songs/track-of.ts';
import settingStyles from '../../ui/setting.module.css';
import { Stepper } from '../../ui/stepper.tsx';
import { Switch } from '../../ui/switch.tsx';
import { useStore } from '../../ui/use-store.ts';
import type { NowRehearsing } from '../now-rehearsing.ts';
import { rehearsal } from '../rehearsal.ts';
import { SOUND_DELAY_LIMITS, setSoundDelay, soundDelayMs } from '../sound-delay.ts';
import { ClapSwitch } from './clap-switch.tsx';
import { CountInSettings } from './count-in-settings.tsx';
import { TickSoundChoice } from './tick-sound-choice.tsx';

export function TimingSettings({ routine, part, session: { settings } }: NowRehearsing) {
  const grid = useGrid(trackOf(routine, part));
  const delayMs = useStore(soundDelayMs);
  const bind = (field: 'countdownSeconds' | 'leadInSeconds' | 'runOutSeconds' | 'restSeconds') => ({
    unit: 'second' as const,
    limits: PLAYER_LIMITS[field],
    value: settings[field],
    onChange: (seconds: number) => rehearsal.change({ [field]: seconds }),
  });

  return (
    <>
      {grid && (
        <div className={settingStyles.group}>
          <CountInSettings grid={grid} settings={settings} />
        </div>
      )}
      <div className={settingStyles.group}>
        <Stepper label="Countdown" hint="Time to get into place" {...bind('countdownSeconds')} />
        {settings.countdownSeconds > 0 && (
          <Switch
            label="Before every pass"
            hint="Otherwise only when you press play"
            isOn={settings.countdownEveryPass}
            onChange={(countdownEveryPass) => rehearsal.change({ countdownEveryPass })}
          />
        )}
        {(settings.countdownSeconds > 0 || (grid && settings.countInCounts > 0)) && <TickSoundChoice isLabelHidden />}
        <ClapSwitch />
      </div>
      <div className={settingStyles.group}>
        <Stepper
          label="Lead-in"
          hint="Music before the start"
          step={0.5}
          {...bind('leadInSeconds')}
          onChange={(leadInSeconds) => rehearsal.change({ leadInSeconds, leadInCounts: 0 })}
        />
        {grid && (
          <Stepper
            label="Counts of lead-in"
            hint="The same, in counts"
            limits={PLAYER_LIMITS.leadInCounts}
            value={settings.leadInCounts}
            onChange={(leadInCounts) => rehearsal.change({ leadInCounts, leadInSeconds: 0 })}
          />
        )}
        <Stepper label="Run-out" hint="Music after the end" step={0.5} {...bind('runOutSeconds')} />
        <Stepper label="Rest" hint="Quiet between passes" {...bind('restSeconds')} />
      </div>
      <div className={settingStyles.group}>
        <Stepper
          label="Speaker delay"
          hint="If the screen runs ahead of a Bluetooth speaker"
          unit="millisecond"
          step={20}
          limits={SOUND_DELAY_LIMITS}
          value={delayMs}
          onChange={setSoundDelay}
        />
      </div>
    </>
  );
}
