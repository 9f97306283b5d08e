import type { Routine } from '@runthrough/shared/api';
import { useMutation, useQuery } from '@tanstack/react-query';
import { ArrowDownToLine, Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useSignedInMe } from '../accounts/known-me.ts';
import { paths } from '../app/paths.ts';
import { HttpsNeeded } from '../device/https/https-needed.tsx';
import { HomeScreenAdvice } from '../device/install/home-screen-advice.tsx';
import { Button, LinkButton } from '../ui/button.tsx';
import { formatAgo } from '../ui/dates.ts';
import { Dialog } from '../ui/dialog.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { Progress } from '../ui/progress.tsx';
import { Row, Rows } from '../ui/rows.tsx';
import settingStyles from '../ui/setting.module.css';
import { Switch } from '../ui/switch.tsx';
import { useStore } from '../ui/use-store.ts';
import { filesOf, totalBytesOf, withVideosMeasured } from './kept-files.ts';
import { type KeptRoutine, keptRoutines } from './kept-routines.ts';
import { formatSize, statusOf, useThisDevice } from './kept-words.ts';
import { canWorkOffline } from './service-worker-link.ts';

const LACKS = {
  files: 'Some of it is missing, and is fetched when there is a connection.',
  song: 'The server has not prepared every song yet. The rest follows when it has.',
  app: 'The music is here, but the app could not be stored, so it will not open without a connection.',
};

export function KeepDialog({ routine, onClose }: { routine: Routine; onClose(): void }) {
  return (
    <Dialog title={`Keep on ${useThisDevice()}`} onClose={onClose}>
      {canWorkOffline() ? <KeepChoices routine={routine} /> : <CannotKeep />}
    </Dialog>
  );
}

function CannotKeep() {
  if (!isSecureContext) return <HttpsNeeded feature="Rehearsing without a connection" />;
  return (
    <ErrorNotice message="This browser cannot keep things. Leave private browsing, or on an iPhone check Lockdown Mode for this site." />
  );
}

function KeepChoices({ routine }: { routine: Routine }) {
  const me = useSignedInMe();
  const kept = useStore(keptRoutines)[routine.id];
  const [wantsVideos, setWantsVideos] = useState<boolean>();
  const hasVideos = wantsVideos ?? kept?.hasVideos ?? false;
  const keeping = useMutation({ mutationFn: (withVideos: boolean) => keptRoutines.keep(me.id, routine, withVideos) });
  useEffect(() => void keptRoutines.inspectAll().catch(() => undefined), []);

  const [plainBytes, allFiles] = [totalBytesOf(filesOf(routine, false)), filesOf(routine, true)];
  const measured = useQuery({
    queryKey: ['kept-files', allFiles],
    queryFn: () => withVideosMeasured(allFiles, routine),
  });
  const allBytes = totalBytesOf(measured.data ?? allFiles);
  return (
    <>
      {kept ? (
        <KeptStatus kept={kept} onRetry={() => keeping.mutate(hasVideos)} />
      ) : (
        <p>Its music, moves, counts and cues are stored here, so that you can rehearse with no connection.</p>
      )}
      {routine.videos.some(({ url }) => url) && (
        <Switch
          label="Videos too"
          hint={`${formatSize(allBytes - plainBytes)} more`}
          isOn={hasVideos}
          onChange={(isOn) => {
            setWantsVideos(isOn);
            if (kept) keeping.mutate(isOn);
          }}
        />
      )}
      <HomeScreenAdvice />
      {keeping.error && <ErrorNotice message={keeping.error.message} />}
      {kept ? (
        <Button icon={Trash2} onPress={() => keptRoutines.remove(routine.id)}>
          Remove the copy
        </Button>
      ) : (
        <Button tone="primary" icon={ArrowDownToLine} onPress={() => keeping.mutate(hasVideos)}>
          Download about {formatSize(hasVideos ? allBytes : plainBytes)}
        </Button>
      )}
    </>
  );
}

function KeptStatus({ kept, onRetry }: { kept: KeptRoutine; onRetry(): void }) {
  const { fraction, lacks, problem, sizeBytes, checkedAt } = kept;
  if (fraction !== null) return <Progress label="Downloading. Keep this page open" fraction={fraction} />;
  const { icon: Icon, label } = statusOf(kept);
  const trouble =
    problem ??
    (lacks
      ? LACKS[lacks]
      : kept.isBehind && 'The routine has changed. The new version is fetched when there is a connection.');
  return (
    <>
      <Rows>
        <Row
          lead={<Icon aria-hidden />}
          title={label}
          detail={`${formatSize(sizeBytes)}, checked ${formatAgo(checkedAt)}`}
        />
      </Rows>
      {trouble ? (
        <ErrorNotice message={trouble}>
          {lacks === 'app' && (
            <LinkButton tone="quiet" href={paths.secure}>
              Is the certificate trusted?
            </LinkButton>
          )}
          <Button onPress={onRetry}>Try again</Button>
        </ErrorNotice>
      ) : (
        <p className={settingStyles.note}>
          It follows changes whenever the app is open and connected, and is removed when you sign out.
        </p>
      )}
    </>
  );
}
