import { ApiError, api, messageOf } from '../api/request.ts';
import { Button } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import settingStyles from '../ui/setting.module.css';
import { pointOut, showError } from '../ui/toasts.tsx';
import { useStore } from '../ui/use-store.ts';
import styles from './draft-trouble.module.css';
import type { TextDraft } from './text-draft.ts';

/** Why a text is not saved, and the ways on. Away from its field, it also shows the text. */
export function DraftTrouble({ draft, isStray = false }: { draft: TextDraft; isStray?: boolean }) {
  const { value: mine, error } = useStore(draft);
  const { theirs, subject } = draft;

  if (draft.canWait)
    return (
      <p role="status" className={settingStyles.note}>
        Kept here, and sent when there is a connection.
      </p>
    );
  if (theirs !== undefined) {
    return (
      <div ref={isStray ? undefined : drawAttention} className={styles.conflict}>
        <p role="alert">
          {subject.kind === 'private-notes' ? 'Another device of yours' : 'Someone else'} changed this{' '}
          {subject.field === 'notes' ? 'note' : subject.field} at the same time.
        </p>
        <Version whose="Theirs" text={theirs} />
        <Version whose="Yours" text={mine} />
        <div className={styles.actions}>
          <Button tone="primary" onPress={() => draft.keep('both')}>
            Keep both
          </Button>
          <Button onPress={() => draft.keep('mine')}>Keep mine</Button>
          <Button onPress={() => draft.discard()}>Keep theirs</Button>
        </div>
      </div>
    );
  }

  const isDeleted =
    error instanceof ApiError && error.code === 'not-found' && !['loops', 'private-notes'].includes(subject.kind);
  const restore = () => api.post(`/${subject.kind}/${subject.id}/restore`).then(() => draft.flush(), showError);
  return (
    <ErrorNotice
      message={`Not saved yet. ${messageOf(error)}`}
      detail={isStray && <Version whose="You wrote" text={mine} />}
    >
      {isStray && (
        <Button tone="quiet" onPress={() => draft.discard()}>
          Discard
        </Button>
      )}
      {isDeleted ? (
        <Button onPress={restore}>Restore and save</Button>
      ) : (
        <Button onPress={() => draft.flush()}>Try again</Button>
      )}
    </ErrorNotice>
  );
}

/** Someone who is typing there sees it at once. Anyone else is told, and is not pulled away from what they are doing. */
function drawAttention(conflict: HTMLElement | null): (() => void) | undefined {
  if (!conflict) return;
  const show = () => conflict.scrollIntoView({ block: 'nearest', inline: 'center' });
  if (conflict.parentElement?.contains(document.activeElement)) return void show();
  const { top, right, bottom, left } = conflict.getBoundingClientRect();
  if (top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth) return;
  return pointOut('Someone else changed a text that you edited.', show);
}

export function Version({ whose, text }: { whose: string; text: string | null }) {
  return (
    <dl className={styles.version}>
      <dt>{whose}</dt>
      <dd dir="auto">{text || <i>Nothing</i>}</dd>
    </dl>
  );
}
