import { type CountGrid, PHRASE_NAMES, type Phrase } from '@runthrough/shared';

const ORDINALS = new Intl.PluralRules('en', { type: 'ordinal' });
const ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

export const ordinal = (number: number) => `${number}${ENDINGS[ORDINALS.select(number)] ?? 'th'}`;

export const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

/** Such as "3rd eight". */
export function phraseName({ countsPerPhrase }: CountGrid, { number }: Pick<Phrase, 'number'>): string {
  return number === 0 ? 'Pickup' : `${ordinal(number)} ${PHRASE_NAMES[countsPerPhrase].one}`;
}
