import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { currentTextsOf } from '../api/request.ts';

export function staleMessage(theirTexts: string[]): string {
  const theirs = theirTexts.map((text) => `“${text}”`).join(' and ');
  return `Someone else has changed this to ${theirs}. Save again to use yours, or leave to keep theirs.`;
}

/**
 * Saves a form's texts, sending only those that were edited. If someone else got there first, the form stays open
 * with both in sight, and saving again is the answer.
 */
export function useTextEdit<Texts extends Record<string, string>>(
  saved: Texts,
  save: (changes: Partial<Texts> & { expected: Texts }) => Promise<unknown>,
  onSaved: () => void,
) {
  const [opened] = useState(saved);
  const [expected, setExpected] = useState(saved);
  const { mutate, error, isPending } = useMutation({
    mutationFn(typed: Texts) {
      const edited = Object.entries(typed).filter(([field, text]) => text !== opened[field]);
      return save({ ...(Object.fromEntries(edited) as Partial<Texts>), expected });
    },
    onSuccess: onSaved,
    onError: (failure) => setExpected({ ...expected, ...currentTextsOf(failure) }),
  });
  const theirs = currentTextsOf(error);
  return { submit: mutate, isPending, problem: theirs ? staleMessage(Object.values(theirs)) : error?.message };
}
