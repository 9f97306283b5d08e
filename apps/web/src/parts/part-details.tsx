import { MoveList } from '../moves/move-list.tsx';
import { PartRecordings } from '../recordings/part-recordings.tsx';
import { Button } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { showError } from '../ui/toasts.tsx';
import type { PartDetailsProps } from './card-contents.ts';
import { retryPart } from './part-actions.ts';
import { PartCompany } from './part-company.tsx';

/** A member's side of a card. */
export function PartDetails(props: PartDetailsProps) {
  const { part, canEdit } = props;
  return (
    <>
      <PartCompany part={part} canEdit={canEdit} />
      <PartRecordings part={part} />
      {part.error && (
        <ErrorNotice message={part.error.message}>
          {canEdit && <Button onPress={() => retryPart(part.id).catch(showError)}>Try again</Button>}
        </ErrorNotice>
      )}
      <MoveList {...props} />
    </>
  );
}
