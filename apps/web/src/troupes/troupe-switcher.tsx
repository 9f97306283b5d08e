import { ChevronDown, Plus, UserRound, Users } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { useSignedInMe } from '../accounts/known-me.ts';
import { paths } from '../app/paths.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { NameDialog } from '../ui/name-dialog.tsx';
import { Row, Rows } from '../ui/rows.tsx';
import settingStyles from '../ui/setting.module.css';
import { ROLES } from './roles.ts';
import styles from './troupe.module.css';
import { createTroupe } from './troupe-actions.ts';
import { type MyTroupe, nameOfTroupe } from './use-troupe.ts';

/** The library's title, which opens the list of this person's troupes. */
export function TroupeSwitcher({ current }: { current: MyTroupe }) {
  const router = useRouter();
  const [dialog, setDialog] = useState<'list' | 'new' | null>(null);
  const close = () => setDialog(null);

  function go(troupeId: string) {
    close();
    router.push(paths.folder(troupeId, null));
  }

  return (
    <>
      <button type="button" className={styles.switcher} aria-haspopup="dialog" onClick={() => setDialog('list')}>
        <span dir="auto">{nameOfTroupe(current)}</span>
        <ChevronDown aria-hidden />
      </button>
      {dialog === 'list' && (
        <Dialog title="Troupes" onClose={close}>
          <TroupeRows currentId={current.id} onChoose={go} />
          <p className={settingStyles.note}>A troupe shares its routines. To join one, open its invitation.</p>
          <Button icon={Plus} onPress={() => setDialog('new')}>
            New troupe
          </Button>
        </Dialog>
      )}
      {dialog === 'new' && <NewTroupeDialog onClose={close} />}
    </>
  );
}

function NewTroupeDialog({ onClose }: { onClose(): void }) {
  const router = useRouter();
  const create = (name: string) => createTroupe(name).then(({ id }) => router.push(paths.troupe(id)));
  return <NameDialog title="New troupe" name="" onSave={create} onClose={onClose} />;
}

interface TroupeRowsProps {
  currentId: string;
  /** Leaves out those in which this person only dances. */
  isForWriting?: boolean;
  onChoose(troupeId: string): void;
}

export function TroupeRows({ currentId, isForWriting = false, onChoose }: TroupeRowsProps) {
  const troupes = useSignedInMe().troupes.filter(({ role }) => !isForWriting || role !== 'dancer');
  return (
    <Rows>
      {troupes.map(({ id, name, role, isPersonal }) => (
        <Row
          key={id}
          lead={isPersonal ? <UserRound aria-hidden /> : <Users aria-hidden />}
          title={isPersonal ? 'Your own routines' : name}
          detail={isPersonal ? 'Only you' : `You are ${ROLES[role].asOne}`}
          isCurrent={id === currentId}
          onPress={() => onChoose(id)}
        />
      ))}
    </Rows>
  );
}
