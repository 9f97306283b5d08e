import type { Routine } from '@runthrough/shared/api';
import { Users } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { setDraft } from '../routines/routine-actions.ts';
import { Row, Rows } from '../ui/rows.tsx';
import { Switch } from '../ui/switch.tsx';
import { showError } from '../ui/toasts.tsx';
import { TransferDialog } from './transfer-dialog.tsx';
import { useCompany } from './use-troupe.ts';

/** Which troupe has a routine, and whether its dancers see it. `children` are further rows. */
export function TroupeSharing({ routine, children }: { routine: Routine; children?: ReactNode }) {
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
        {children}
      </Rows>
      {isMoving && <TransferDialog routine={routine} onClose={() => setIsMoving(false)} />}
    </>
  );
}
