import { PLAYER_LIMITS, passAtTarget, type SpeedRamp } from '@runthrough/shared';
import { Minus, Plus } from 'lucide-react';
import { IconButton } from '../../ui/button.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import settingStyles from '../../ui/setting.module.css';
import { Slider } from '../../ui/slider.tsx';
import { Stepper } from '../../ui/stepper.tsx';
import { Switch } from '../../ui/switch.tsx';
import { player } from '../app-player.ts';
import { changeSpeedBy, setSpeed } from '../commands.ts';
import type { NowRehearsing } from '../now-rehearsing.ts';
import { rehearsal } from '../rehearsal.ts';
import styles from './speed-settings.module.css';

const PRESETS = [50, 75, 85, 95, 100].map((value) => ({ value, label: `${value}%` }));
const { speedPercent: SPEEDS, rampStepPercent: RAMP_STEPS, passes: PASSES } = PLAYER_LIMITS;

export function SpeedSettings({ session }: NowRehearsing) {
  const { speedPercent, ramp, passes } = session.settings;
  const firstRamp = {
    startPercent: speedPercent < 100 ? speedPercent : 70,
    targetPercent: 100,
    stepPercent: 5,
    passesPerStep: 2,
  };
  return (
    <>
      {!ramp && <SteadySpeed speedPercent={speedPercent} />}
      <div className={settingStyles.group}>
        <Switch
          label="Speed ramp"
          hint="Start slow and work up, pass by pass"
          isOn={ramp !== null}
          onChange={(isOn) => rehearsal.change({ ramp: isOn ? firstRamp : null })}
        />
        {ramp && <Ramp ramp={ramp} passes={passes} />}
        {player.device.stretchedBy === 'server' && (
          <p className={settingStyles.note}>
            On this connection the server changes the speed, so a new one takes a moment.
          </p>
        )}
      </div>
    </>
  );
}

function SteadySpeed({ speedPercent }: { speedPercent: number }) {
  return (
    <div className={settingStyles.group}>
      <div className={styles.readout}>
        <IconButton label="1% slower" tone="secondary" icon={Minus} onPress={() => changeSpeedBy(-1)} />
        <output aria-label="Current speed">{speedPercent}%</output>
        <IconButton label="1% faster" tone="secondary" icon={Plus} onPress={() => changeSpeedBy(1)} />
      </div>
      <Slider
        aria-label="Speed"
        minValue={SPEEDS.min}
        maxValue={SPEEDS.max}
        formatOptions={{ style: 'unit', unit: 'percent' }}
        value={speedPercent}
        onChange={setSpeed}
      />
      <Segmented label="Common speeds" isLabelHidden options={PRESETS} value={speedPercent} onChange={setSpeed} />
    </div>
  );
}

function Ramp({ ramp, passes }: { ramp: SpeedRamp; passes: number | null }) {
  const bind = (field: keyof SpeedRamp) => ({
    value: ramp[field],
    onChange: (value: number) => rehearsal.change({ ramp: { ...ramp, [field]: value } }),
  });
  const arrival = passAtTarget(ramp);
  return (
    <>
      <Stepper label="Start at" unit="percent" limits={SPEEDS} {...bind('startPercent')} />
      <Stepper label="Work up to" unit="percent" limits={SPEEDS} {...bind('targetPercent')} />
      <Stepper label="In steps of" unit="percent" limits={RAMP_STEPS} {...bind('stepPercent')} />
      <Stepper label="Passes a step" limits={PASSES} {...bind('passesPerStep')} />
      <p className={settingStyles.note}>
        Reaches {ramp.targetPercent}% on pass {arrival}
        {passes !== null && passes < arrival ? `, but the loop is set to stop after ${passes}.` : '.'}
      </p>
    </>
  );
}
