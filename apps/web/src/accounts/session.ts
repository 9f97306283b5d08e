import type { Me, PasswordReset, Session, SignIn, SignUp, SingleSignOnStart } from '@runthrough/shared/api';
import { useQuery } from '@tanstack/react-query';
import { ME_KEY, queryClient } from '../api/query-client.ts';
import { api, request } from '../api/request.ts';
import { paths } from '../app/paths.ts';
import { draftStorage } from '../drafts/draft-storage.ts';
import { resumeTextDrafts } from '../drafts/text-draft.ts';
import { moveOutbox } from '../moves/move-outbox.ts';
import { noteAccount, readKeptAccount } from '../offline/kept-account.ts';
import { orKept } from '../offline/or-kept.ts';
import { personalOutbox } from '../offline/personal-outbox.ts';
import { stayInTouch } from '../offline/stay-in-touch.ts';
import { preferences } from './preferences.ts';

/** Its data is null for someone who is not signed in. */
export function useMe() {
  return useQuery({ queryKey: ME_KEY, queryFn: readMe, staleTime: 60_000 });
}

async function readMe(): Promise<Me | null> {
  const live = readLiveMe();
  const me = await (queryClient.getQueryData(ME_KEY) ? live : orKept(live, readKeptAccount));
  if (!me) return null;
  if (draftStorage.open(me.id)) {
    resumeTextDrafts();
    moveOutbox.resume();
    personalOutbox.resume();
    stayInTouch();
  }
  preferences.adopt(me.preferences);
  return me;
}

/** A device that has been signed out from elsewhere loses its copies here. */
async function readLiveMe(): Promise<Me | null> {
  const { me } = await api.get<Session>('/session');
  await noteAccount(me);
  return me;
}

export const signIn = (fields: SignIn) => request('POST', '/api/auth/sign-in/email', fields);
export const signUp = (fields: SignUp) => request('POST', '/api/auth/sign-up/email', fields);
export const resetPassword = (fields: PasswordReset) => request('POST', '/api/auth/reset-password', fields);

export async function startSingleSignOn(wishes: SingleSignOnStart): Promise<void> {
  location.assign((await request<{ url: string }>('POST', '/api/auth/sso/start', wishes)).url);
}

/** After a change of who is here, or of what they may see. A fresh page is sure to hold nothing from before. */
export function enterApp(path: string): void {
  location.replace(path);
}

export async function signOut(): Promise<void> {
  await personalOutbox.sendAll();
  await request('POST', '/api/auth/sign-out');
  await noteAccount(null);
  // A fresh page is sure to hold nothing of this person's, sound included.
  location.assign(paths.signIn);
}

export async function changeName(name: string): Promise<void> {
  queryClient.setQueryData(ME_KEY, await api.patch<Me>('/me', { name }));
}

export async function deleteAccount(password: string): Promise<void> {
  await api.delete('/me', { password });
  draftStorage.clear();
  await noteAccount(null);
  location.assign(paths.signIn);
}

/** Where to go after signing in. Only this site's own pages count, so a crafted link cannot lead elsewhere. */
export function returnPath(): string {
  try {
    const url = new URL(new URLSearchParams(location.hash.slice(1)).get('next') ?? paths.library, location.origin);
    return url.origin === location.origin && !url.pathname.startsWith('//') ? url.pathname + url.search : paths.library;
  } catch {
    return paths.library;
  }
}
