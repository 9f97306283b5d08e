import type { Routine } from '@runthrough/shared/api';
import {
  ArrowDownToLine,
  ChartNoAxesColumn,
  Disc3,
  Download,
  Grid3x3,
  Lightbulb,
  Link2,
  Mic,
  ScrollText,
  Settings2,
  Trash2,
} from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { preferences } from '../accounts/preferences.ts';
import { paths } from '../app/paths.ts';
import { KeepDialog } from '../offline/keep-dialog.tsx';
import { keptRoutines } from '../offline/kept-routines.ts';
import { statusOf, useThisDevice } from '../offline/kept-words.ts';
import { recordFor } from '../recordings/recorder/recorder-view.ts';
import { ShowMixDialog } from '../tapes/show-mix-dialog.tsx';
import { IconButton, LinkButton } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/menu.tsx';
import { showError } from '../ui/toasts.tsx';
import { useStore } from '../ui/use-store.ts';
import { ExportChoices } from './export-choices.tsx';
import { deleteRoutine } from './routine-actions.ts';

export function RoutineMenu({ routine }: { routine: Routine }) {
  const { id, canEdit, parts } = routine;
  const [dialog, setDialog] = useState<'export' | 'keep' | 'mix' | null>(null);
  const close = () => setDialog(null);
  const device = useThisDevice();
  const kept = useStore(keptRoutines, (all) => all[id]);
  const canShowTips = !useStore(preferences, (state) => state.showsTips) && parts.length > 0;
  const deleteAndLeave = useDeleteAndLeave(routine);
  return (
    <>
      {canEdit && parts.length > 0 && (
        <LinkButton tone="quiet" icon={Link2} href={paths.publish(id)}>
          Publish
        </LinkButton>
      )}
      {kept && <IconButton {...statusOf(kept)} onPress={() => setDialog('keep')} />}
      <Menu label="Routine options">
        <MenuItem icon={ScrollText} href={paths.overview(id)}>
          Overview
        </MenuItem>
        <MenuItem icon={Grid3x3} href={paths.countSheet(id)}>
          Count sheet
        </MenuItem>
        <MenuItem icon={ChartNoAxesColumn} href={paths.progress(id)}>
          Progress
        </MenuItem>
        <MenuItem icon={Mic} onAction={() => recordFor(routine)}>
          Record
        </MenuItem>
        <MenuSeparator />
        {parts.length > 0 && (
          <MenuItem icon={ArrowDownToLine} onAction={() => setDialog('keep')}>{`Keep on ${device}`}</MenuItem>
        )}
        {parts.length > 0 && (
          <MenuItem icon={Disc3} onAction={() => setDialog('mix')}>
            Show mix
          </MenuItem>
        )}
        <MenuItem icon={Download} onAction={() => setDialog('export')}>
          Export
        </MenuItem>
        {(canEdit || canShowTips) && <MenuSeparator />}
        {canEdit && (
          <MenuItem icon={Settings2} href={paths.routineSettings(id)}>
            Routine settings
          </MenuItem>
        )}
        {canShowTips && (
          <MenuItem icon={Lightbulb} onAction={() => preferences.change({ showsTips: true })}>
            Show tips
          </MenuItem>
        )}
        {canEdit && (
          <MenuItem icon={Trash2} isDestructive onAction={deleteAndLeave}>
            Delete routine
          </MenuItem>
        )}
      </Menu>
      {dialog === 'keep' && <KeepDialog routine={routine} onClose={close} />}
      {dialog === 'mix' && <ShowMixDialog routine={routine} onClose={close} />}
      {dialog === 'export' && (
        <Dialog title="Export" onClose={close}>
          <ExportChoices routine={routine} />
        </Dialog>
      )}
    </>
  );
}

export function useDeleteAndLeave(routine: Routine): () => void {
  const router = useRouter();
  return () =>
    deleteRoutine(routine).then(() => router.replace(paths.folder(routine.troupeId, routine.folderId)), showError);
}
