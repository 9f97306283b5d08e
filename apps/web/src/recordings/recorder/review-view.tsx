import { formatClock, isSameRange, MAX_TITLE_CHARACTERS } from '@runthrough/shared';
import type { Me } from '@runthrough/shared/api';
import { useMutation } from '@tanstack/react-query';
import { Download, Library } from 'lucide-react';
import { useEffect, useState } from 'react';
import { ApiError } from '../../api/request.ts';
import { cachedRoutine } from '../../routines/routine-query.ts';
import { Button } from '../../ui/button.tsx';
import { Field, FieldForm } from '../../ui/field.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';
import { Progress } from '../../ui/progress.tsx';
import { saveFile } from '../../ui/save-file.ts';
import { Switch } from '../../ui/switch.tsx';
import { tell } from '../../ui/toasts.tsx';
import { Trimmer } from '../trimmer.tsx';
import { DiscardButton } from './discard-button.tsx';
import styles from './recorder.module.css';
import type { TakeHome } from './recorder-view.ts';
import { saveTake } from './save-take.ts';
import { type FinishedTake, ONLY_IN_MEMORY } from './take.ts';
import type { TakeChoices } from './take-storage.ts';

const STARTED_AT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

interface ReviewViewProps {
  me: Me;
  finished: FinishedTake;
  notice?: string;
  onDone(): void;
}

/** Listen back, trim and name a take, and then save or discard it. */
export function ReviewView({ me, finished, notice, onDone }: ReviewViewProps) {
  const { take, wav, peaks } = finished;
  const { home, startedAt } = take.record;
  const whole = { startSeconds: 0, endSeconds: peaks.seconds };
  const [choices, setChoices] = useState<TakeChoices>({
    title: `Recording of ${STARTED_AT.format(new Date(startedAt))}`,
    trim: null,
    isCue: home.atSeconds !== undefined || home.moveId !== undefined,
    isPrivate: false,
    ...take.record.choices,
  });
  const { title, trim, isCue, isPrivate } = choices;
  function choose(changes: Partial<TakeChoices>) {
    setChoices({ ...choices, ...changes });
    take.choose({ ...choices, ...changes });
  }
  const [sentBytes, setSentBytes] = useState(0);
  const [session, setSession] = useState<{ url: string; signal: AbortSignal }>();
  useEffect(() => {
    const [url, leaving] = [URL.createObjectURL(wav), new AbortController()];
    setSession({ url, signal: leaving.signal });
    return () => {
      leaving.abort();
      URL.revokeObjectURL(url);
    };
  }, [wav]);

  const saving = useMutation({
    async mutationFn(to: TakeHome) {
      if (session) await saveTake(finished, to, choices, session.signal, setSentBytes);
    },
    onSuccess() {
      tell(`Saved “${title}”.`);
      onDone();
    },
  });
  const troupe = me.troupes.find(({ id }) => id === home.troupeId);
  const ownTroupe = me.troupes.find(({ isPersonal }) => isPersonal);
  const isHomeGone = saving.error instanceof ApiError && [400, 403, 404].includes(saving.error.status);
  const cueHint = cueHintOf(home);

  return (
    <FieldForm onSubmit={() => saving.mutate(home)}>
      {notice && (
        <p role="alert" className={styles.notice}>
          {notice}
        </p>
      )}
      <Trimmer
        url={session?.url}
        peaks={peaks}
        seconds={peaks.seconds}
        trim={trim ?? whole}
        onChange={(kept) => choose({ trim: isSameRange(kept, whole) ? null : kept })}
      />
      <Field
        label="Name"
        autoComplete="off"
        maxLength={MAX_TITLE_CHARACTERS}
        isRequired
        value={title}
        onChange={(typed) => choose({ title: typed })}
        onFocus={({ target }) => (target as HTMLInputElement).select()}
      />
      {cueHint && (
        <Switch
          label="Play it over the song"
          hint={cueHint}
          isOn={isCue}
          onChange={(isOn) => choose({ isCue: isOn })}
        />
      )}
      {home.routineId && troupe?.role === 'dancer' && (
        <p className={styles.notice}>Only you can hear your recordings.</p>
      )}
      {home.routineId && troupe && !troupe.isPersonal && troupe.role !== 'dancer' && (
        <Switch
          label="Only for me"
          hint="Otherwise the whole troupe can hear it"
          isOn={isPrivate}
          onChange={(isOn) => choose({ isPrivate: isOn })}
        />
      )}
      {take.isOnlyInMemory && !saving.error && <p className={styles.notice}>{ONLY_IN_MEMORY}</p>}
      {saving.isPending && <Progress label="Saving" fraction={Math.min(1, sentBytes / wav.size)} />}
      {saving.error && (
        <ErrorNotice
          message={`${saving.error.message} ${take.isOnlyInMemory ? ONLY_IN_MEMORY : 'The recording is still on this device.'}`}
        >
          {isHomeGone && ownTroupe && (
            <Button icon={Library} onPress={() => saving.mutate({ troupeId: ownTroupe.id })}>
              Save to my library
            </Button>
          )}
          <Button icon={Download} onPress={() => saveFile(wav, `${title}.wav`)}>
            Download it
          </Button>
        </ErrorNotice>
      )}
      <div className={styles.buttons}>
        {!saving.isPending && (
          <DiscardButton seconds={() => peaks.seconds} onDiscard={() => take.discard().then(onDone)} />
        )}
        <Button type="submit" tone="primary" isPending={saving.isPending}>
          Save
        </Button>
      </div>
    </FieldForm>
  );
}

/** Undefined where it cannot be a cue. */
function cueHintOf({ routineId, partId, moveId, atSeconds }: TakeHome): string | undefined {
  if (moveId) return 'When its move comes, if that is pinned';
  const part = cachedRoutine(routineId ?? '')?.parts.find(({ id }) => id === partId);
  if (atSeconds === undefined) return undefined;
  return part ? `At ${formatClock(Math.max(0, atSeconds - part.startSeconds))} in ${part.title}` : 'At its moment';
}
