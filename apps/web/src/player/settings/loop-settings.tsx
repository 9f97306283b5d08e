import { abLoopOf, type Chain, isWholeRoutine, PLAYER_LIMITS, partsOf } from '@runthrough/shared';
import { Choice } from '../../ui/choice.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import settingStyles from '../../ui/setting.module.css';
import { Stepper } from '../../ui/stepper.tsx';
import { Switch } from '../../ui/switch.tsx';
import type { NowRehearsing } from '../now-rehearsing.ts';
import { rehearsal } from '../rehearsal.ts';
import { AbLoopSettings } from './ab-loop-settings.tsx';

const USUAL_PASSES = 8;

const CHAINS = [
  { value: 'off', label: 'Off' },
  { value: 'forward', label: 'Forwards' },
  { value: 'backward', label: 'From the end' },
] as const;

export function LoopSettings(now: NowRehearsing) {
  const { routine, session } = now;
  const { passes, chain } = session.settings;
  const partCount = partsOf(routine, session).length;
  return (
    <>
      {routine.parts.length > 1 && !abLoopOf(routine, session) && <Span {...now} />}
      {partCount > 1 && <Chaining chain={chain} />}
      {!(partCount > 1 && chain) && !session.detour && (
        <div className={settingStyles.group}>
          <Switch
            label="Loop until I stop"
            isOn={passes === null}
            onChange={(isOn) => rehearsal.change({ passes: isOn ? null : USUAL_PASSES })}
          />
          {passes !== null && (
            <Stepper
              label="Passes"
              limits={PLAYER_LIMITS.passes}
              value={passes}
              onChange={(count) => rehearsal.change({ passes: count })}
            />
          )}
        </div>
      )}
      <AbLoopSettings {...now} />
    </>
  );
}

/** One part, a run of neighbours, or everything. */
function Span({ routine, part, session }: NowRehearsing) {
  const parts = partsOf(routine, session);
  const isWhole = isWholeRoutine(session);
  const first = (isWhole ? part : parts[0]) ?? part;
  const later = routine.parts.slice(routine.parts.indexOf(first) + 1);
  const runOrPart = parts.length > 1 ? 'run' : 'part';

  const options = [
    { value: 'part', label: 'This part' },
    ...(later.length > 0 ? [{ value: 'run', label: 'Several' }] : []),
    { value: 'routine', label: 'Whole routine' },
  ];

  function choose(span: string) {
    if (span === 'routine') rehearsal.change({}, routine.id);
    else if (span === 'run') rehearsal.change({ throughPartId: later[0]?.id ?? null, abLoop: null }, first.id);
    else rehearsal.change({ throughPartId: null, abLoop: null }, part.id);
  }

  return (
    <div className={settingStyles.group}>
      <Segmented
        label="What to play"
        isLabelHidden
        options={options}
        value={isWhole ? 'routine' : runOrPart}
        onChange={choose}
      />
      {!isWhole && parts.length > 1 && (
        <Choice
          label="Play on through"
          options={later}
          value={session.settings.throughPartId ?? ''}
          onChange={(throughPartId) => rehearsal.change({ throughPartId })}
        />
      )}
    </div>
  );
}

function Chaining({ chain }: { chain: Chain | null }) {
  const passesPerLink = chain?.passesPerLink ?? 2;
  return (
    <div className={settingStyles.group}>
      <Segmented
        label="Chain"
        options={CHAINS}
        value={chain?.direction ?? 'off'}
        onChange={(direction) => rehearsal.change({ chain: direction === 'off' ? null : { direction, passesPerLink } })}
      />
      <p className={settingStyles.note}>
        {chain?.direction === 'backward'
          ? 'The last part, then the last two, then the last three.'
          : 'A chain builds up: part 1, then 1–2, then 1–2–3.'}
      </p>
      {chain && (
        <Stepper
          label="Passes before adding a part"
          limits={PLAYER_LIMITS.passes}
          value={passesPerLink}
          onChange={(count) => rehearsal.change({ chain: { ...chain, passesPerLink: count } })}
        />
      )}
    </div>
  );
}
