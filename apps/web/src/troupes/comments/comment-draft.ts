import { newId } from '../../api/new-id.ts';
import { messageOf } from '../../api/request.ts';
import { draftStorage } from '../../drafts/draft-storage.ts';
import { Store } from '../../store.ts';
import { createComment } from './comment-actions.ts';
import type { Topic } from './comment-topic.ts';

export interface Draft {
  text: string;
  /** Where it was playing at the first letter. Null if it was not in the player. */
  momentSeconds: number | null;
  isAtMoment: boolean;
}

/** The comment that is being written on a part or a video. It stays on the device until it is sent, whatever is closed. */
export class CommentDraft extends Store<{ draft: Draft | null; isSending: boolean; problem: string | null }> {
  static readonly #all = new Map<string, CommentDraft>();

  static of(topic: Topic): CommentDraft {
    const composer = CommentDraft.#all.get(topic.id) ?? new CommentDraft(topic);
    CommentDraft.#all.set(topic.id, composer);
    return composer;
  }

  readonly #topic: Topic;
  /** It lasts as long as the words stay the same, so that trying again cannot post them twice. */
  #id = newId();

  private constructor(topic: Topic) {
    super({ draft: draftStorage.read(`comments/${topic.id}`) as Draft | null, isSending: false, problem: null });
    this.#topic = topic;
  }

  write(draft: Draft | null): void {
    this.#id = newId();
    draftStorage.write(`comments/${this.#topic.id}`, draft);
    this.set({ draft, isSending: false, problem: null });
  }

  async send(): Promise<void> {
    const { draft, isSending } = this.state;
    if (!draft || isSending) return;
    this.set({ draft, isSending: true, problem: null });
    try {
      await createComment(this.#topic, {
        id: this.#id,
        text: draft.text,
        atSeconds: draft.isAtMoment ? draft.momentSeconds : null,
      });
      this.write(null);
    } catch (error) {
      this.set({ ...this.state, isSending: false, problem: messageOf(error) });
    }
  }
}
