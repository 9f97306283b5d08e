import { Trash2 } from 'lucide-react';
import { paths } from '../app/paths.ts';
import { IconButton } from '../ui/button.tsx';
import { Row, Rows } from '../ui/rows.tsx';
import { useStore } from '../ui/use-store.ts';
import { keptRoutines } from './kept-routines.ts';
import { formatSize, statusOf } from './kept-words.ts';

export function KeptList({ canRemove = false }: { canRemove?: boolean }) {
  const routines = Object.values(useStore(keptRoutines)).sort((a, b) => a.title.localeCompare(b.title));
  if (routines.length === 0) return null;
  return (
    <Rows label="Kept routines">
      {routines.map((kept) => {
        const { id, title, sizeBytes } = kept;
        const { icon: Icon, label } = statusOf(kept);
        return (
          <Row
            key={id}
            lead={<Icon aria-hidden />}
            title={title}
            detail={`${label} · ${formatSize(sizeBytes)}`}
            href={paths.routine(id)}
          >
            {canRemove && (
              <IconButton label={`Remove the copy of ${title}`} icon={Trash2} onPress={() => keptRoutines.remove(id)} />
            )}
          </Row>
        );
      })}
    </Rows>
  );
}
