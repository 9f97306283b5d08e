/** Accents, and Hebrew and Arabic vowel points. Indic vowel signs and Japanese voicing marks spell the word, and stay. */
const OPTIONAL_MARKS = /[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7\u064b-\u065f\u0670]/g;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

/** Signs that Unicode does not take apart, as someone would type them on a keyboard that lacks them. */
const PLAIN_SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '×': 'x',
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '–': '-',
  '—': '-',
};
const SPELLED_PLAINLY = new RegExp(`[${Object.keys(PLAIN_SPELLINGS).join('')}]`, 'g');

/**
 * Texts without case or accents. It is done here and stored, since what PostgreSQL can fold depends on its locale.
 * A change to these rules therefore needs the stored texts folded again.
 */
export function searchTextOf(...texts: string[]): string {
  return texts
    .join('\n')
    .normalize('NFKD')
    .toLowerCase()
    .replace(OPTIONAL_MARKS, '')
    .replace(INVISIBLE, '')
    .replace(SPELLED_PLAINLY, (sign) => PLAIN_SPELLINGS[sign] ?? sign)
    .normalize();
}

/** A text matches a query when it holds all of these. */
export function searchWordsOf(query: string): string[] {
  return [...new Set(searchTextOf(query).split(/\s+/).filter(Boolean))];
}
