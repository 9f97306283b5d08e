import type { Marker } from '@runthrough/shared/api';
import { Brackets, Flag } from 'lucide-react';
import { Button } from '../../ui/button.tsx';
import styles from './marker.module.css';

export const iconOfMarker = ({ endSeconds }: Marker) => (endSeconds === null ? Flag : Brackets);

export function MarkerChip({ marker, onPress }: { marker: Marker; onPress(): void }) {
  return (
    <Button
      tone="quiet"
      icon={iconOfMarker(marker)}
      className={styles.chip}
      aria-label={`Go to ${marker.title}`}
      onPress={onPress}
    >
      <span dir="auto" className={styles.name}>
        {marker.title}
      </span>
    </Button>
  );
}
