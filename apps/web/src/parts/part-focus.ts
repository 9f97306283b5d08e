import { flushSync } from 'react-dom';
import { Store } from '../store.ts';
import { COLUMN_LAYOUT } from './use-is-swiped.ts';

/** The part whose card is in front of the person, and the ways to bring another there. */
export class PartFocus extends Store<string | null> {
  /** The element that holds the cards. */
  deck: HTMLElement | null = null;
  #reveal = () => {};
  readonly #link: { partId: string | null; moveId: string | null };

  /** `link` is what the page's address points at. */
  constructor(partId: string | null, link: { partId: string | null; moveId: string | null }) {
    super(partId);
    this.#link = link;
  }

  /** On opening the page. A column of cards only scrolls for a link: otherwise its top is what people expect. */
  showFirst(): void {
    const { partId, moveId } = this.#link;
    if (partId || this.#isSwiped) this.#scrollTo(this.state);
    const move = moveId && this.deck?.querySelector<HTMLElement>(`[data-move="${CSS.escape(moveId)}"]`);
    if (!move) return;
    move.scrollIntoView({ block: 'center', inline: 'nearest' });
    move.dataset.found = 'true';
  }

  /** `reveal` is called when a part is asked for that has no card. */
  whenHidden(reveal: () => void): void {
    this.#reveal = reveal;
  }

  goTo(partId: string): void {
    if (!this.#cardOf(partId)) flushSync(this.#reveal);
    // A far card has no moves yet, and needs them to know its size.
    flushSync(() => this.set(partId));
    this.#scrollTo(partId);
    if (this.#isSwiped) this.#showTop();
    this.#cardOf(partId)?.querySelector<HTMLElement>('h2 button')?.focus({ preventScroll: true });
  }

  /** Keeps the same card in front when those before it come, go or change places. */
  keepInPlace(): void {
    if (this.#isSwiped) this.#scrollTo(this.state);
  }

  readonly followScroll = (): void => {
    const cards = [...(this.deck?.children ?? [])] as HTMLElement[];
    const current = this.#cardOf(this.state)?.getBoundingClientRect();
    // In a column, several are in sight. The one that was chosen stays chosen for as long as it is.
    if (!this.#isSwiped && current && current.bottom > innerHeight / 4 && current.top < (innerHeight * 3) / 4) return;
    const card = cards.find((candidate) => {
      const { right, bottom } = candidate.getBoundingClientRect();
      return this.#isSwiped ? right > innerWidth / 2 : bottom > innerHeight / 4;
    });
    if (!card?.dataset.part || card.dataset.part === this.state) return;
    this.set(card.dataset.part);
    if (this.#isSwiped) this.#showTop();
  };

  /** A swipe from far down one part must not land in the middle of the next. */
  #showTop(): void {
    const top = this.deck?.parentElement?.getBoundingClientRect().top ?? 0;
    if (top < 0) scrollBy(0, top - 12);
  }

  get #isSwiped(): boolean {
    return !matchMedia(COLUMN_LAYOUT).matches;
  }

  #cardOf(partId: string | null): HTMLElement | null {
    return (partId && this.deck?.querySelector<HTMLElement>(`[data-part="${CSS.escape(partId)}"]`)) || null;
  }

  #scrollTo(partId: string | null): void {
    const card = this.#cardOf(partId);
    if (!card || !this.deck) return;
    const { left, width } = card.getBoundingClientRect();
    if (this.#isSwiped) this.deck.scrollLeft += left + width / 2 - innerWidth / 2;
    else card.scrollIntoView({ block: 'start' });
  }
}
