/** A troupe's folders, by who holds whom. The top of the library is `null`. */
export class FolderTree<Folder extends { id: string; parentId: string | null }> {
  readonly #byId: Map<string, Folder>;
  readonly #byParent = new Map<string | null, Folder[]>();

  constructor(folders: Folder[]) {
    this.#byId = new Map(folders.map((folder) => [folder.id, folder]));
    for (const folder of folders) this.#byParent.set(folder.parentId, [...this.childrenOf(folder.parentId), folder]);
  }

  get(id: string | null): Folder | undefined {
    return id === null ? undefined : this.#byId.get(id);
  }

  childrenOf(id: string | null): Folder[] {
    return this.#byParent.get(id) ?? [];
  }

  /** Each is followed by what it holds. */
  descendantsOf(id: string | null): Folder[] {
    return this.childrenOf(id).flatMap((child) => [child, ...this.descendantsOf(child.id)]);
  }

  /** From the top down to this folder. Empty for one that is not known. */
  pathTo(id: string | null): Folder[] {
    const folder = this.get(id);
    return folder ? [...this.pathTo(folder.parentId), folder] : [];
  }

  /** 1 for a folder with no folders in it. */
  heightOf(id: string): number {
    return 1 + this.childrenOf(id).reduce((highest, child) => Math.max(highest, this.heightOf(child.id)), 0);
  }
}
