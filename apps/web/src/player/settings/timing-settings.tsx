import { PLAYER_LIMITS, TICK_SOUNDS, type TickSound } from '@runthrough/shared';
import { tickBuffer } from '../../audio/tick-buffers.ts';
import { Segmented } from '../../ui/segmented.tsx';
import settingStyles from '../../ui/setting.module.css';
import { Stepper } from '../../ui/stepper.tsx';
import { Switch } from '../../ui/switch.tsx';
import { useStore } from '../../ui/use-store.ts';
import { player } from '../app-player.ts';
import { rehearsal } from '../rehearsal.ts';
import type { NowRehearsing } from '../session.ts';
import { SOUND_DELAY_LIMITS, setSoundDelay, soundDelayMs } from '../sound-delay.ts';

const TICK_NAMES: Record<TickSound, string> = {
  wood: 'Wood',
  beep: 'Beep',
  click: 'Click',
  bell: 'Bell',
  none: 'Silent',
};
const TICKS = TICK_SOUNDS.map((value) => ({ value, label: TICK_NAMES[value] }));

export function TimingSettings({ session: { settings } }: NowRehearsing) {
  const delayMs = useStore(soundDelayMs);
  const bind = (field: 'countdownSeconds' | 'leadInSeconds' | 'runOutSeconds' | 'restSeconds') => ({
    unit: 'second' as const,
    limits: PLAYER_LIMITS[field],
    value: settings[field],
    onChange: (seconds: number) => rehearsal.change({ [field]: seconds }),
  });

  function chooseTick(tickSound: TickSound) {
    rehearsal.change({ tickSound });
    if (tickSound !== 'none') player.sample(tickBuffer(tickSound, false));
  }

  return (
    <>
      <div className={settingStyles.group}>
        <Stepper label="Countdown" hint="Time to get into place" {...bind('countdownSeconds')} />
        {settings.countdownSeconds > 0 && (
          <>
            <Switch
              label="Before every pass"
              hint="Otherwise only when you press play"
              isOn={settings.countdownEveryPass}
              onChange={(countdownEveryPass) => rehearsal.change({ countdownEveryPass })}
            />
            <Segmented
              label="Tick sound"
              isLabelHidden
              options={TICKS}
              value={settings.tickSound}
              onChange={chooseTick}
            />
          </>
        )}
      </div>
      <div className={settingStyles.group}>
        <Stepper label="Lead-in" hint="Music before the start" step={0.5} {...bind('leadInSeconds')} />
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
