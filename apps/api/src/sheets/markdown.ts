import { formatTimes } from '@runthrough/shared';
import type { List, Paragraph, PhrasingContent, RootContent } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown } from 'mdast-util-to-markdown';
import { type SheetSource, sheetOf } from './sheet.ts';

/** Built as a tree, so that the library escapes whatever in people's words could be read as markup. */
export function markdownOf(routine: SheetSource): string {
  const children: RootContent[] = [{ type: 'heading', depth: 1, children: [text(routine.title)] }];
  if (routine.subtitle) children.push(paragraph(text(routine.subtitle)));

  for (const { title, detail, moves, markers } of sheetOf(routine)) {
    children.push({ type: 'heading', depth: 2, children: [text(title)] }, paragraph(text(detail)));
    if (moves.length > 0) children.push(list(moves.map(moveLines), { ordered: true }));
    if (markers.length > 0) {
      const lines = markers.map((marker) => paragraph(text(`${formatTimes(marker)} ${marker.title}`)));
      children.push(paragraph(text('Markers:')), list(lines, { ordered: false }));
    }
  }
  return toMarkdown({ type: 'root', children }, { bullet: '-', extensions: [gfmToMarkdown()] });
}

function moveLines({ title, detail, notes }: { title: string; detail: string; notes: string }): Paragraph {
  // Markdown has no way to end a paragraph on a line break.
  const noteLines = notes.trim() === '' ? [] : notes.trimEnd().split(/\r\n?|\n/);
  return paragraph(
    { type: 'strong', children: [text(title)] },
    ...(detail ? [text(` (${detail})`)] : []),
    ...noteLines.flatMap((line): PhrasingContent[] => [{ type: 'break' }, ...(line ? [text(line)] : [])]),
  );
}

function text(value: string): PhrasingContent {
  return { type: 'text', value };
}

function paragraph(...children: PhrasingContent[]): Paragraph {
  return { type: 'paragraph', children };
}

function list(items: Paragraph[], { ordered }: { ordered: boolean }): List {
  return {
    type: 'list',
    ordered,
    spread: false,
    children: items.map((item) => ({ type: 'listItem', children: [item] })),
  };
}
