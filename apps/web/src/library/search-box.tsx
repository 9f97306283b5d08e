import { MAX_TITLE_CHARACTERS } from '@runthrough/shared';
import { Search, X } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useEffect, useState } from 'react';
import { Input, SearchField } from 'react-aria-components';
import { IconButton } from '../ui/button.tsx';
import styles from './search.module.css';

/** Safari allows only so many changes of the address in a few seconds. */
const ADDRESS_DELAY_MS = 300;

/** It is kept in the address too, so that Back from a result returns to the results. */
export function useSearchText(): [string, (text: string) => void] {
  const [text, setText] = useState(useSearchParams().get('search') ?? '');
  useEffect(() => {
    const timer = setTimeout(() => {
      const url = new URL(location.href);
      if ((url.searchParams.get('search') ?? '') === text) return;
      if (text) url.searchParams.set('search', text);
      else url.searchParams.delete('search');
      history.replaceState(null, '', url);
    }, ADDRESS_DELAY_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return [text, setText];
}

export function SearchBox({ text, onChange }: { text: string; onChange(text: string): void }) {
  return (
    <SearchField
      aria-label="Search"
      className={styles.box}
      value={text}
      maxLength={MAX_TITLE_CHARACTERS}
      onChange={onChange}
    >
      <Search aria-hidden />
      <Input placeholder="Search routines, parts and moves" dir="auto" />
      {text && <IconButton label="Clear the search" icon={X} />}
    </SearchField>
  );
}
