import { searchTextOf, searchWordsOf } from '@runthrough/shared';
import type { SearchHit } from '@runthrough/shared/api';
import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { AudioLines, Footprints, ListMusic, SearchX } from 'lucide-react';
import { paths } from '../app/paths.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import { QueryStatus, ShowMore } from '../ui/paged-list.tsx';
import { cssColorOf } from '../ui/part-color.ts';
import { plural } from '../ui/plural.ts';
import { Row, Rows } from '../ui/rows.tsx';
import { useSettled } from '../ui/use-settled.ts';
import { searchQuery } from './library-queries.ts';
import styles from './search.module.css';

const TYPING_PAUSE_MS = 300;
const EXCERPT_WORDS = 12;

export function SearchResults({ text: typed }: { text: string }) {
  const text = useSettled(typed, TYPING_PAUSE_MS);
  const query = useInfiniteQuery({ ...searchQuery(text), placeholderData: keepPreviousData });
  const hits = query.data;
  return (
    <>
      <QueryStatus query={query} label="Searching" />
      <p role="status" className={styles.count}>
        {hits && plural(hits.length, 'result') + (query.hasNextPage ? ' so far' : '')}
      </p>
      {hits?.length === 0 && (
        <EmptyState
          icon={SearchX}
          title="Nothing found"
          message="Try fewer words, or just the start of one. The trash is not searched."
        />
      )}
      {hits && hits.length > 0 && (
        <div className={styles.results}>
          <Rows label="Results">
            {hits.map((hit) => (
              <Hit key={(hit.move ?? hit.part ?? hit.routine).id} hit={hit} words={searchWordsOf(text)} />
            ))}
          </Rows>
        </div>
      )}
      <ShowMore query={query} />
    </>
  );
}

function Hit({ hit: { routine, part, move }, words }: { hit: SearchHit; words: string[] }) {
  const href = paths.routine(routine.id, { part: part?.id, move: move?.id });
  if (!part)
    return <Row href={href} lead={<ListMusic aria-hidden />} title={routine.title} detail={routine.subtitle} />;

  const Icon = move ? Footprints : AudioLines;
  const place = move ? `${routine.title} › ${part.title}` : routine.title;
  return (
    <Row
      href={href}
      lead={<Icon aria-hidden style={{ color: cssColorOf(part.color) }} />}
      title={(move ?? part).title}
      detail={[move && excerptOf(move.notes, words), place].filter(Boolean).join('\n')}
    />
  );
}

/** The stretch of a note in which it matches, if it does. */
function excerptOf(notes: string, words: string[]): string {
  const all = notes.trim().split(/\s+/);
  const found = all.findIndex((written) => words.some((word) => searchTextOf(written).includes(word)));
  if (found < 0) return '';
  const first = Math.max(0, found - EXCERPT_WORDS / 3);
  const end = first + EXCERPT_WORDS;
  return (first > 0 ? '… ' : '') + all.slice(first, end).join(' ') + (end < all.length ? ' …' : '');
}
