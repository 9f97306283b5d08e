import type { Part, Routine } from '@runthrough/shared/api';
import { Copy, Download, Grid3x3, ScrollText } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useEffect, useState } from 'react';
import { goTo } from '../../app/navigation.ts';
import { paths } from '../../app/paths.ts';
import { PartDeck } from '../../parts/part-deck.tsx';
import { PartDownloads } from '../../parts/part-downloads.tsx';
import { PartFocus } from '../../parts/part-focus.ts';
import { PartRows } from '../../parts/part-rows.tsx';
import { useIsSwiped } from '../../parts/use-is-swiped.ts';
import { mayExport } from '../../routines/download-export.ts';
import { ExportChoices } from '../../routines/export-choices.tsx';
import styles from '../../routines/routine.module.css';
import { RunAllButton } from '../../routines/run-all-button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { Page } from '../../ui/page.tsx';
import { Section } from '../../ui/section.tsx';
import { useStore } from '../../ui/use-store.ts';
import { copyRoutine, resumeCopying } from './copy-routine.ts';
import { PublishedMoves } from './published-moves.tsx';

const CARD_CONTENTS = { Menu: PublishedPartMenu, Details: PublishedMoves };

export function PublishedRoutine({ routine, token }: { routine: Routine; token: string }) {
  const partId = useSearchParams().get('part');
  const [focus] = useState(() => new PartFocus(partId, { partId, moveId: null }));
  const currentId = useStore(focus);
  const { parts } = routine;
  const hasList = !useIsSwiped() && parts.length > 1;

  return (
    <Page actions={<VisitorMenu routine={routine} token={token} />}>
      <div className={styles.heading}>
        <div className={styles.titles}>
          <h1 dir="auto" className={styles.title}>
            {routine.title}
          </h1>
          {routine.subtitle && (
            <p dir="auto" className={styles.subtitle}>
              {routine.subtitle}
            </p>
          )}
        </div>
        <RunAllButton routine={routine} />
      </div>
      {parts.length === 0 && <p>The parts of this link have been taken down.</p>}
      <div className={styles.columns} data-has-parts={parts.length > 0}>
        {parts.length > 0 && <PartDeck routine={routine} focus={focus} contents={CARD_CONTENTS} />}
        {hasList && (
          <div className={styles.songs}>
            <Section title="All parts">
              <PartRows parts={parts} currentId={currentId} onChoose={(id) => focus.goTo(id)} />
            </Section>
          </div>
        )}
      </div>
    </Page>
  );
}

function VisitorMenu({ routine, token }: { routine: Routine; token: string }) {
  const [isExporting, setIsExporting] = useState(false);
  useEffect(() => resumeCopying(token), [token]);
  return (
    <>
      <Menu label="Routine options">
        <MenuItem icon={ScrollText} onAction={() => goTo(paths.overview(routine.id))}>
          Overview
        </MenuItem>
        <MenuItem icon={Grid3x3} onAction={() => goTo(paths.countSheet(routine.id))}>
          Count sheet
        </MenuItem>
        {mayExport(routine) && (
          <>
            <MenuItem icon={Download} onAction={() => setIsExporting(true)}>
              Download the moves
            </MenuItem>
            <MenuItem icon={Copy} onAction={() => copyRoutine(token)}>
              Copy to my routines
            </MenuItem>
          </>
        )}
      </Menu>
      {isExporting && (
        <Dialog title="Download the moves" onClose={() => setIsExporting(false)}>
          <ExportChoices routine={routine} />
        </Dialog>
      )}
    </>
  );
}

function PublishedPartMenu({ part }: { part: Part }) {
  return (
    part.downloadUrl && (
      <Menu label={`Options for ${part.title}`}>
        <PartDownloads part={part} />
      </Menu>
    )
  );
}
