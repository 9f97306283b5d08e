import { formatTimes, isSameRange, PHRASE_NAMES, phrasesIn, type TimeRange } from '@runthrough/shared';
import type { Part, Track } from '@runthrough/shared/api';
import { useMutation } from '@tanstack/react-query';
import { Play, Square } from 'lucide-react';
import { useEffect } from 'react';
import type { KnownGrid } from '../counts/grid-query.ts';
import { player } from '../player/app-player.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { partColorStyle } from '../ui/part-color.ts';
import { plural } from '../ui/plural.ts';
import { Dot, Row, Rows } from '../ui/rows.tsx';
import settingStyles from '../ui/setting.module.css';
import { useStore } from '../ui/use-store.ts';
import { tintsOf } from '../waveform/scene.ts';
import { Waveform } from '../waveform/waveform.tsx';
import { playSuggestion, SUGGESTION } from './audition.ts';
import styles from './clipper.module.css';
import { makeParts, suggestionsOf } from './suggested-parts.ts';

interface SuggestDialogProps {
  track: Track;
  grid: KnownGrid;
  parts: Part[];
  onMade(): void;
  onClose(): void;
}

export function SuggestDialog({ track, grid, parts, onMade, onClose }: SuggestDialogProps) {
  const whole = { startSeconds: 0, endSeconds: track.durationSeconds ?? 0 };
  const making = useMutation({
    mutationFn: (chosen: typeof left) => makeParts(track.routineId, track.id, chosen),
    onSuccess: onMade,
  });
  const left = suggestionsOf(grid.sections ?? [], whole.endSeconds, parts);
  // The list holds still while its parts are being made.
  const suggestions = making.isPending ? making.variables : left;
  const heard = useStore(player, ({ owner, status, drill }) =>
    owner === SUGGESTION && status !== 'paused' ? drill?.sections[0] : undefined,
  );
  useEffect(() => () => player.pause(), []);

  const lengthOf = (range: TimeRange) => {
    const [count, { one, many }] = [phrasesIn(grid, range).length, PHRASE_NAMES[grid.countsPerPhrase]];
    return count === 0 ? 'no beat' : `${count} ${count === 1 ? one : many}`;
  };

  return (
    <Dialog title="Suggested parts" onClose={onClose}>
      <Waveform place="clipper" track={track} view={whole} tints={tintsOf(suggestions)} className={styles.suggested} />
      <p className={settingStyles.note}>
        {suggestions.length > 0
          ? 'Sections that sound alike share a letter. You can rename and trim them afterwards.'
          : 'Every section of this song is a part already.'}
      </p>
      <Rows label="Suggested parts">
        {suggestions.map((suggestion) => {
          const { title, color } = suggestion;
          const isHeard = heard !== undefined && isSameRange(heard, suggestion);
          return (
            <Row
              key={suggestion.startSeconds}
              lead={<Dot />}
              title={title}
              detail={`${formatTimes(suggestion)} · ${lengthOf(suggestion)}`}
              style={partColorStyle(color)}
            >
              <IconButton
                label={`${isHeard ? 'Stop' : 'Listen to'} ${title}`}
                icon={isHeard ? Square : Play}
                onPress={() => (isHeard ? player.pause() : playSuggestion(track, suggestion))}
              />
            </Row>
          );
        })}
      </Rows>
      {making.error && <ErrorNotice message={making.error.message} />}
      {suggestions.length > 0 && (
        <Button tone="primary" isPending={making.isPending} onPress={() => making.mutate(left)}>
          Make {plural(suggestions.length, 'part')}
        </Button>
      )}
    </Dialog>
  );
}
