import {
  edgeBounds,
  isLongEnoughForPart,
  isSameRange,
  lengthOf,
  moveEdge,
  type RangeEdge,
  splitRange,
  type TimeRange,
} from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { messageOf } from '../api/request.ts';
import { changePart, createPart } from '../parts/part-actions.ts';
import { Store } from '../store.ts';
import { fractionAt } from '../waveform/geometry.ts';
import { EDGES, readTypedTimes, type TypedTimes } from './typed-times.ts';
import { centredOn, framing, isInView, viewFrom, zoomed } from './view.ts';

export interface ClipperState {
  selection: TimeRange;
  typed: TypedTimes;
  view: TimeRange;
  /** The part being trimmed, or null while cutting a new one. */
  partId: string | null;
  title: string;
  pendingSaves: number;
  error: string | null;
}

interface Song {
  routineId: string;
  trackId: string;
  durationSeconds: number;
  /** This song's parts as they are now, in the routine's order. */
  parts(): Part[];
}

/** The selection, the view onto the song, and the saving of cuts. */
export class Clipper extends Store<ClipperState> {
  readonly song: Song;
  #saving = Promise.resolve(true);

  constructor(song: Song, part?: Part) {
    const view = { startSeconds: 0, endSeconds: song.durationSeconds };
    super({ selection: uncutRest(song), typed: {}, view, partId: null, title: '', pendingSaves: 0, error: null });
    this.song = song;
    if (part) this.edit(part);
  }

  change(changes: Partial<ClipperState>): void {
    this.set({ ...this.state, ...changes });
  }

  edit(part: Part): void {
    const selection = { startSeconds: part.startSeconds, endSeconds: part.endSeconds };
    this.change({
      selection,
      typed: {},
      view: framing(part, this.song.durationSeconds),
      partId: part.id,
      title: part.title,
      error: null,
    });
  }

  startNew(): void {
    this.change({ selection: uncutRest(this.song), typed: {}, partId: null, title: '', error: null });
    this.reveal(this.state.selection.startSeconds);
  }

  /** Moves one edge as far towards a time as the other edge and the song allow. */
  moveEdge(edge: RangeEdge, seconds: number): void {
    const selection = moveEdge(this.state.selection, edge, seconds, this.song.durationSeconds);
    this.change({ selection, typed: { ...this.state.typed, [edge]: undefined }, error: null });
  }

  /** The same, for when the handle may be out of sight. */
  placeEdge(edge: RangeEdge, seconds: number): void {
    this.moveEdge(edge, seconds);
    this.reveal(this.state.selection[edge]);
  }

  /** Puts an edge on the playhead. If the other edge is in the way, that one goes to its end of the song. */
  markEdge(edge: RangeEdge, seconds: number): void {
    const { durationSeconds } = this.song;
    const [earliest, latest] = edgeBounds(this.state.selection, edge, durationSeconds);
    if (edge === 'startSeconds' && seconds > latest) this.moveEdge('endSeconds', durationSeconds);
    if (edge === 'endSeconds' && seconds < earliest) this.moveEdge('startSeconds', 0);
    this.placeEdge(edge, seconds);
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
    const { selection } = this.state;
    const isSaved = await this.#store(this.state, selection);
    if (isSaved && isSameRange(this.state.selection, selection)) this.startNew();
    return isSaved;
  }

  /**
   * Saves the selection up to a time, and leaves the rest selected for the next part. The selection moves on before
   * the server has answered, so that splits can be tapped in time with the music.
   */
  async split(atSeconds: number): Promise<void> {
    const before = this.state;
    const halves = splitRange(before.selection, atSeconds);
    if (!halves) {
      this.change({ error: 'To split, play or tap to a point between the start and the end.' });
      return;
    }
    const [first, rest] = halves;
    this.change({ selection: rest, typed: {}, partId: null, title: '' });
    if (await this.#store(before, first)) return;

    // What could not be saved is selected again, so the cut is not lost. A later split has its own say.
    if (isSameRange(this.state.selection, rest))
      this.change({ selection: first, partId: before.partId, title: before.title });
  }

  /** Saves go one at a time, so parts are numbered in the order in which they were cut. */
  #store({ partId, title: typedTitle }: ClipperState, range: TimeRange): Promise<boolean> {
    const { routineId, trackId } = this.song;
    const title = typedTitle.trim() ? typedTitle : undefined;
    this.change({ pendingSaves: this.state.pendingSaves + 1, error: null });
    this.#saving = this.#saving.then(async () => {
      try {
        const beforePartId = this.song.parts().find((part) => part.startSeconds > range.startSeconds)?.id;
        await (partId
          ? changePart(partId, { ...range, title })
          : createPart(routineId, { ...range, title, trackId, beforePartId }));
        return true;
      } catch (error) {
        this.change({ error: messageOf(error) });
        return false;
      } finally {
        this.change({ pendingSaves: this.state.pendingSaves - 1 });
      }
    });
    return this.#saving;
  }
}

/** From the end of the last part to the end of the song; the whole song when nothing is left. */
function uncutRest({ parts, durationSeconds }: Song): TimeRange {
  const rest = { startSeconds: Math.max(0, ...parts().map((part) => part.endSeconds)), endSeconds: durationSeconds };
  return isLongEnoughForPart(rest) ? rest : { ...rest, startSeconds: 0 };
}
