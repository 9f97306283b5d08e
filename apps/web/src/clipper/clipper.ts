import {
  edgeBounds,
  isLongEnoughForPart,
  isSameRange,
  lengthOf,
  MIN_PART_SECONDS,
  moveEdge,
  type RangeEdge,
  splitRange,
  type TimeRange,
} from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { Store } from '../store.ts';
import { fractionAt } from '../waveform/geometry.ts';
import { CutSaver, type Song, type Target } from './cut-saver.ts';
import { EDGES, readTypedTimes, type TypedTimes } from './typed-times.ts';
import { centredOn, framing, isInView, viewFrom, zoomed } from './view.ts';

export interface ClipperState {
  selection: TimeRange;
  typed: TypedTimes;
  view: TimeRange;
  /** The part being trimmed, or null while cutting a new one. */
  target: Target | null;
  title: string;
}

/** The selection and the view onto the song. */
export class Clipper extends Store<ClipperState> {
  readonly song: Song;
  readonly saver: CutSaver;
  /** The selection and its name as they were when it was opened or last saved. */
  #untouched: Pick<ClipperState, 'selection' | 'title'>;

  constructor(song: Song, part?: Part) {
    const view = { startSeconds: 0, endSeconds: song.durationSeconds };
    super({ selection: uncutRest(song), typed: {}, view, target: null, title: '' });
    this.song = song;
    this.saver = new CutSaver(song);
    this.#untouched = this.state;
    if (part) this.edit(part);
  }

  get isTouched(): boolean {
    const { selection, title } = this.#untouched;
    return this.state.title !== title || !isSameRange(this.state.selection, selection);
  }

  /** A new part that nobody has shaped yet. */
  get isMerelyOffered(): boolean {
    return this.state.target === null && !this.isTouched;
  }

  change(changes: Partial<ClipperState>): void {
    this.set({ ...this.state, ...changes });
  }

  edit(part: Part): void {
    this.#keepTrim();
    this.#select(
      { startSeconds: part.startSeconds, endSeconds: part.endSeconds },
      { partId: part.id, savedTitle: part.title },
      part.title,
    );
    this.frameSelection();
  }

  startNew(): void {
    this.#keepTrim();
    this.#select(uncutRest(this.song), null, '');
    this.reveal(this.state.selection.startSeconds);
  }

  /** Moves one edge as far towards a time as the other edge and the song allow. */
  moveEdge(edge: RangeEdge, seconds: number): void {
    const selection = moveEdge(this.state.selection, edge, seconds, this.song.durationSeconds);
    this.change({ selection, typed: { ...this.state.typed, [edge]: undefined } });
    if (this.saver.state.waiting.length === 0) this.saver.dismiss();
  }

  /** The same, for when the handle may be out of sight. */
  placeEdge(edge: RangeEdge, seconds: number): void {
    this.moveEdge(edge, seconds);
    this.reveal(this.state.selection[edge]);
  }

  /** Puts an edge on the playhead. If the other edge is in the way, that one goes to its end of the song. */
  markEdge(edge: RangeEdge, seconds: number): void {
    const { durationSeconds } = this.song;
    const bounds = () => edgeBounds(this.state.selection, edge, durationSeconds);
    if (edge === 'startSeconds' && seconds > bounds()[1]) this.moveEdge('endSeconds', durationSeconds);
    if (edge === 'endSeconds' && seconds < bounds()[0]) this.moveEdge('startSeconds', 0);
    this.placeEdge(edge, this.#snapped(seconds, ...bounds()));
  }

  type(edge: RangeEdge, text: string): void {
    this.change({ typed: { ...this.state.typed, [edge]: { text } } });
  }

  /** Moves the handles to what was typed. Returns false while some of it cannot be used. */
  applyTyped(): boolean {
    const before = this.state;
    const { selection, typed } = readTypedTimes(before.selection, before.typed, this.song.durationSeconds);
    this.change({ selection, typed });
    for (const edge of EDGES) if (selection[edge] !== before.selection[edge]) this.reveal(selection[edge]);
    return EDGES.every((edge) => !typed[edge]);
  }

  reveal(seconds: number): void {
    if (!isInView(this.state.view, seconds)) this.centreOn(seconds);
  }

  centreOn(seconds: number): void {
    this.change({ view: centredOn(this.state.view, seconds, this.song.durationSeconds) });
  }

  /** Moves the view by a fraction of its own width. */
  pan(fraction: number): void {
    const { view } = this.state;
    this.change({
      view: viewFrom(view.startSeconds + fraction * lengthOf(view), lengthOf(view), this.song.durationSeconds),
    });
  }

  zoom(factor: number, anchorFraction: number): void {
    this.change({ view: zoomed(this.state.view, factor, anchorFraction, this.song.durationSeconds) });
  }

  /** Zooms on the first of these times that is in view. */
  zoomAround(factor: number, ...candidates: number[]): void {
    const { view } = this.state;
    const seconds = candidates.find((candidate) => isInView(view, candidate));
    this.zoom(factor, seconds === undefined ? 0.5 : fractionAt(view, seconds));
  }

  frameSelection(): void {
    this.change({ view: framing(this.state.selection, this.song.durationSeconds) });
  }

  /** Saves the selection, and moves on to what is left of the song. Resolves to whether it was saved. */
  async save(): Promise<boolean> {
    if (!this.applyTyped()) return false;
    const { selection, title } = this.state;
    // The target is kept, so that saving again after a lost connection cannot make a second part.
    const target = this.state.target ?? { partId: null };
    this.change({ target });
    if (!(await this.saver.save({ target, range: selection, title }))) return false;
    this.#untouched = { selection, title };
    if (!this.isTouched) this.startNew();
    return true;
  }

  /** Saves whatever has been changed. Resolves to whether it is safe to leave. */
  finish(): Promise<boolean> {
    if (!this.applyTyped()) return Promise.resolve(false);
    return this.isTouched ? this.save() : this.saver.save();
  }

  /** Makes two parts of the selection, and goes on with the second, ready for the next split. */
  split(atSeconds: number): void {
    const { selection, target, title } = this.state;
    const snapped = this.#snapped(
      atSeconds,
      selection.startSeconds + MIN_PART_SECONDS,
      selection.endSeconds - MIN_PART_SECONDS,
    );
    const halves = splitRange(selection, atSeconds) && splitRange(selection, snapped);
    if (!halves) {
      this.saver.complain('To split, play or tap to a point between the start and the end.');
      return;
    }
    const first = target ?? { partId: null };
    const rest = { target: { partId: null, splitFrom: first }, range: halves[1], title: '' };
    this.saver.save({ target: first, range: halves[0], title }, rest);
    this.#select(rest.range, rest.target, rest.title);
  }

  #snapped(seconds: number, startSeconds: number, endSeconds: number): number {
    return this.song.snapper().nearest(seconds, { startSeconds, endSeconds });
  }

  /** Turning to another part does not throw away the trimming of this one. */
  #keepTrim(): void {
    const { target, selection, title } = this.state;
    if (target?.partId && this.isTouched) this.saver.save({ target, range: selection, title });
  }

  #select(selection: TimeRange, target: Target | null, title: string): void {
    this.#untouched = { selection, title };
    this.change({ selection, target, title, typed: {} });
  }
}

/** From the end of the last part to the end of the song; the whole song when nothing is left. */
function uncutRest({ parts, durationSeconds }: Song): TimeRange {
  const rest = { startSeconds: Math.max(0, ...parts().map((part) => part.endSeconds)), endSeconds: durationSeconds };
  return isLongEnoughForPart(rest) ? rest : { ...rest, startSeconds: 0 };
}
