import { READINESS_LEVELS } from '@runthrough/shared';
import type { Part, PartProgress, Readiness } from '@runthrough/shared/api';
import { api } from '../api/request.ts';
import { changeAhead } from '../routines/routine-query.ts';
import { PROGRESS_IS_VISIBLE } from '../troupes/roles.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Row, Rows } from '../ui/rows.tsx';
import settingStyles from '../ui/setting.module.css';
import { showError } from '../ui/toasts.tsx';
import { lookOf, practiceFacts } from './readiness.ts';

const NOT_BEGUN = { passes: 0, seconds: 0, bestSpeedPercent: null, practisedAt: null };

interface ReadinessDialogProps {
  part: Part;
  progress: PartProgress | undefined;
  isShared: boolean;
  onClose(): void;
}

export function ReadinessDialog({ part, progress, isShared, onClose }: ReadinessDialogProps) {
  function choose(readiness: Readiness | null) {
    const marked = { ...NOT_BEGUN, ...progress, partId: part.id, readiness };
    changeAhead(
      part.routineId,
      (routine) => ({ ...routine, progress: [...routine.progress.filter(({ partId }) => partId !== part.id), marked] }),
      () => api.put(`/parts/${part.id}/readiness`, { readiness }),
    ).catch(showError);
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
