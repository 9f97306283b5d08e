import { READINESS_LEVELS } from '@runthrough/shared';
import type { Part, PartProgress, Readiness } from '@runthrough/shared/api';
import { personalOutbox, withNews } from '../../offline/personal-outbox.ts';
import { applyToRoutine, refreshRoutine } from '../../routines/routine-query.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Row, Rows } from '../../ui/rows.tsx';
import settingStyles from '../../ui/setting.module.css';
import { showError } from '../../ui/toasts.tsx';
import { PROGRESS_IS_VISIBLE } from '../roles.ts';
import { lookOf, practiceFacts } from './readiness.ts';

interface ReadinessDialogProps {
  part: Part;
  progress: PartProgress | undefined;
  isShared: boolean;
  onClose(): void;
}

export function ReadinessDialog({ part, progress, isShared, onClose }: ReadinessDialogProps) {
  function choose(readiness: Readiness | null) {
    const news = { kind: 'readiness', routineId: part.routineId, partId: part.id, readiness } as const;
    personalOutbox
      .put(news)
      .catch(showError)
      .then(() => refreshRoutine(part.routineId));
    applyToRoutine(part.routineId, (routine) => withNews(routine, news));
    onClose();
  }

  return (
    <Dialog title={`How is “${part.title}” going?`} onClose={onClose}>
      <Rows>
        {[...READINESS_LEVELS, null].map((readiness) => {
          const { label, icon: Icon, color } = lookOf(readiness);
          const isCurrent = readiness === (progress?.readiness ?? null);
          return (
            <Row
              key={label}
              lead={<Icon aria-hidden style={{ color }} />}
              title={label}
              isCurrent={isCurrent}
              onPress={() => choose(readiness)}
            />
          );
        })}
      </Rows>
      <p className={settingStyles.note}>
        Your practice so far: {practiceFacts(progress).join(', ') || 'none'}. {isShared && PROGRESS_IS_VISIBLE}
      </p>
    </Dialog>
  );
}
