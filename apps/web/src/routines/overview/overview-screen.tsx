'use client';

import type { Routine } from '@runthrough/shared/api';
import { EyeOff, Printer } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { paths } from '../../app/paths.ts';
import { Button } from '../../ui/button.tsx';
import { Choice } from '../../ui/choice.tsx';
import { Page } from '../../ui/page.tsx';
import { Switch } from '../../ui/switch.tsx';
import { WithRoutine } from '../with-routine.tsx';
import styles from './overview.module.css';
import { PartOverview } from './part-overview.tsx';

const WHOLE = { id: '', title: 'Whole routine' };

export function OverviewScreen() {
  const id = useSearchParams().get('routine') || 'none';
  return <WithRoutine id={id}>{(routine) => <Overview routine={routine} />}</WithRoutine>;
}

/** The moves to read and to learn by heart. Nothing here can change them. */
export function Overview({ routine }: { routine: Routine }) {
  const partId = useSearchParams().get('part');
  const chosen = routine.parts.find(({ id }) => id === partId);
  const [isHiding, setIsHiding] = useState(false);
  // Each round of hiding starts with nothing uncovered.
  const [round, setRound] = useState(0);
  const printButton = (
    <Button icon={Printer} onPress={() => print()}>
      Print
    </Button>
  );

  return (
    <Page back={{ href: paths.routine(routine.id, { part: chosen?.id }), label: 'Routine' }} actions={printButton}>
      <div className={styles.top}>
        <div className={styles.titles}>
          <h1 dir="auto">{routine.title}</h1>
          {routine.subtitle && <p dir="auto">{routine.subtitle}</p>}
        </div>
        <div className={styles.controls}>
          <Choice
            label="Show"
            options={[WHOLE, ...routine.parts]}
            value={chosen?.id ?? WHOLE.id}
            onChange={(id) => history.replaceState(null, '', paths.overview(routine.id, id))}
          />
          <Switch
            label="Hide the moves"
            hint="Say each one, then tap to check"
            isOn={isHiding}
            onChange={setIsHiding}
          />
        </div>
      </div>
      {routine.parts.length === 0 && <p className={styles.none}>Cut the song into parts, and their moves show here.</p>}
      <div key={`${isHiding}/${round}`} className={styles.parts} data-whole={!chosen}>
        {(chosen ? [chosen] : routine.parts).map((part) => (
          <PartOverview
            key={part.id}
            part={part}
            moveTypes={routine.moveTypes}
            assignments={routine.assignments}
            isHiding={isHiding}
          />
        ))}
      </div>
      {isHiding && (
        <Button icon={EyeOff} className={styles.again} onPress={() => setRound(round + 1)}>
          Hide them all again
        </Button>
      )}
    </Page>
  );
}
