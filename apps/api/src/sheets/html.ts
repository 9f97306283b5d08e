import { formatTimes, PART_COLOR_VALUES } from '@runthrough/shared';
import { escapeHtml } from '../http/escape-html.ts';
import { type SheetSource, sheetOf } from './sheet.ts';

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
body { max-width: 44rem; margin: 2rem auto; padding: 0 1.25rem; }
h1, h2, p, ul { margin: 0; }
h1 { font-size: 2.25rem; line-height: 1.15; }
section { margin-top: 1.75rem; padding-left: 1rem; border-left: 4px solid; }
section header { break-after: avoid; }
ol { margin: 0.5rem 0; padding-left: 2em; }
ul { padding: 0; list-style: none; }
li { margin: 0.35rem 0; break-inside: avoid; }
.text { white-space: pre-wrap; }
.soft { opacity: 0.75; font-variant-numeric: tabular-nums; }
@media print { body { max-width: none; margin: 0; font-size: 11pt; } }
`;

/** One page that loads nothing and runs nothing. */
export function htmlOf(routine: SheetSource): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(routine.title)}</title>
<style>${STYLE}</style>
<main>
${text('h1', routine.title)}
${text('p', routine.subtitle, 'soft')}
${sheetOf(routine).map(sectionOf).join('\n')}
</main>
</html>
`;
}

function sectionOf({ title, color, detail, moves, markers }: ReturnType<typeof sheetOf>[number]): string {
  const moveItems = moves.map(
    (move) => `<li>${text('b', move.title)} ${text('small', move.detail, 'soft')}${text('p', move.notes)}</li>`,
  );
  const markerItems = markers.map(
    (marker) => `<li>⚑ ${text('span', marker.title)} ${text('small', formatTimes(marker), 'soft')}</li>`,
  );
  return `<section style="border-color: ${PART_COLOR_VALUES[color]}">
<header>${text('h2', title)}${text('p', detail, 'soft')}</header>
${moveItems.length > 0 ? `<ol>\n${moveItems.join('\n')}\n</ol>` : ''}
${markerItems.length > 0 ? `<ul aria-label="Markers">\n${markerItems.join('\n')}\n</ul>` : ''}
</section>`;
}

/** The only way in which people's words get into the body. */
function text(tag: string, words: string, className = ''): string {
  return words && `<${tag} dir="auto" class="text ${className}">${escapeHtml(words)}</${tag}>`;
}
