import { readStored, storedKeys, writeStored } from '../device/device-storage.ts';

let prefix: string | undefined;

/** Keeps what is typed but not saved, so that it outlasts a tab that the phone has closed. Each account has its own. */
export const draftStorage = {
  /** Returns false if it was open for this account already. */
  open(userId: string): boolean {
    const before = prefix;
    prefix = `runthrough.drafts/${userId}/`;
    return prefix !== before;
  },
  /** Differs for each account. */
  owner: () => prefix,
  read: (name: string) => (prefix ? readStored(prefix + name) : null),
  readAll: (folder: string) => (prefix ? storedKeys(`${prefix}${folder}/`).map(readStored) : []),
  /** Null removes it. */
  write(name: string, value: object | null): void {
    if (prefix) writeStored(prefix + name, value);
  },
  clear(): void {
    for (const key of prefix ? storedKeys(prefix) : []) writeStored(key, null);
    prefix = undefined;
  },
};
