import { formatTimes } from '@runthrough/shared';
import type { Marker, Part } from '@runthrough/shared/api';
import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Button, IconButton } from '../../ui/button.tsx';
import { Row, Rows } from '../../ui/rows.tsx';
import settingStyles from '../../ui/setting.module.css';
import { showError } from '../../ui/toasts.tsx';
import { deleteMarker } from './marker-actions.ts';
import { iconOfMarker } from './marker-chip.tsx';
import { MarkerDialog, type MarkerTimes } from './marker-dialog.tsx';
import { markersWithin } from './markers-within.ts';

interface MarkerListProps {
  part: Part;
  /** Asked at the moment of the tap. */
  timesOfNew(): MarkerTimes;
  addLabel?: string;
  onJump(seconds: number): void;
}

export function MarkerList({ part, timesOfNew, addLabel = 'Add a marker', onJump }: MarkerListProps) {
  const [edited, setEdited] = useState<Marker | MarkerTimes | null>(null);
  const within = markersWithin(part);
  return (
    <>
      {part.markers.length === 0 ? (
        <p className={settingStyles.note}>Name a moment or a stretch of the music, and go there with one tap.</p>
      ) : (
        <Rows>
          {part.markers.map((marker) => {
            const Icon = iconOfMarker(marker);
            const isWithin = within.includes(marker);
            return (
              <Row
                key={marker.id}
                lead={<Icon aria-hidden />}
                title={marker.title}
                detail={formatTimes(marker) + (isWithin ? '' : ' · outside this part')}
                onPress={isWithin ? () => onJump(marker.startSeconds) : undefined}
              >
                <IconButton label={`Edit ${marker.title}`} icon={Pencil} onPress={() => setEdited(marker)} />
                <IconButton
                  label={`Delete ${marker.title}`}
                  icon={Trash2}
                  onPress={() => deleteMarker(part, marker).catch(showError)}
                />
              </Row>
            );
          })}
        </Rows>
      )}
      <Button tone="part" icon={Plus} onPress={() => setEdited(timesOfNew())}>
        {addLabel}
      </Button>
      {edited && <MarkerDialog part={part} marker={edited} onClose={() => setEdited(null)} />}
    </>
  );
}
