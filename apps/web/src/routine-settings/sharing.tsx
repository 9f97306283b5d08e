import type { Routine } from '@runthrough/shared/api';
import { Link2, Users } from 'lucide-react';
import { useState } from 'react';
import { paths } from '../app/paths.ts';
import { setDraft } from '../routines/routine-actions.ts';
import { TransferDialog } from '../troupes/transfer-dialog.tsx';
import { useCompany } from '../troupes/use-troupe.ts';
import { Row, Rows } from '../ui/rows.tsx';
import { Switch } from '../ui/switch.tsx';
import { showError } from '../ui/toasts.tsx';

export function Sharing({ routine }: { routine: Routine }) {
  const company = useCompany(routine);
  const [isMoving, setIsMoving] = useState(false);
  return (
    <>
      {company?.isShared && (
        <Switch
          label="Released"
          hint="Dancers do not see a draft"
          isOn={!routine.isDraft}
          onChange={(isOn) => setDraft(routine, !isOn).catch(showError)}
        />
      )}
      <Rows>
        <Row
          lead={<Users aria-hidden />}
          title="Move to a troupe"
          detail={company?.isShared ? `Now in ${company.troupe.name}` : 'Now yours alone'}
          onPress={() => setIsMoving(true)}
        />
        <Row
          lead={<Link2 aria-hidden />}
          title="Publish"
          detail="A link for people with no account"
          href={paths.publish(routine.id)}
        />
      </Rows>
      {isMoving && <TransferDialog routine={routine} onClose={() => setIsMoving(false)} />}
    </>
  );
}
