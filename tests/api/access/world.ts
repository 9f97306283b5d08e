import { randomBytes, randomUUID } from 'node:crypto';
import { linkSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileKeys } from '@runthrough/server';
import { hashOf } from '../../../apps/api/src/http/tokens.ts';
import { PASSWORD_HASH, sessionRow } from '../../support/accounts.ts';

export const PEOPLE = ['visitor', 'link holder', 'stranger', 'dancer', 'coach', 'owner', 'admin'];

const ACCOUNTS = ['stranger', 'dancer', 'coach', 'owner', 'admin', 'bystander'];
const THINGS = `troupe emptyTroupe folder routine track spareTrack part otherPart move otherMove marker
  moveType comment assignment loop invite share video recording upload tape`.split(/\s+/);
const READY_TAPE = {
  title: 'Thing',
  album: 'Thing',
  format: 'm4a',
  score: {},
  chapters: [],
  durationSeconds: 1,
  isPrivate: false,
  status: 'ready',
};

/**
 * A troupe with one of everything, written straight to the database so that a new one is cheap. The comment, the
 * loop and the upload are the dancer's. `template` is a real track with a part, a video and a recording, whose files it borrows.
 */
export async function newWorld({ db, files }, template, { isDraft = false } = {}) {
  const ids = Object.fromEntries([...ACCOUNTS, ...THINGS].map((name) => [name, randomUUID()]));
  const tokens = Object.fromEntries(
    ['share', 'invite', 'reset'].map((name) => [name, randomBytes(24).toString('hex')]),
  );
  const sessions = Object.fromEntries(ACCOUNTS.map((name) => [name, sessionRow(ids[name])]));
  const { troupe: troupeId, routine: routineId, part: partId } = ids;
  const named = { title: 'Thing', searchText: 'thing' };
  const range = { startSeconds: 0, endSeconds: 1 };
  const expiresAt = new Date(Date.now() + 3_600_000);
  const membersOf = (id) =>
    Object.entries({ dancer: 'dancer', coach: 'coach', owner: 'owner', bystander: 'owner' }).map(([name, role]) => ({
      troupeId: id,
      userId: ids[name],
      role,
    }));

  const rows = {
    user: ACCOUNTS.map((name) => ({
      id: ids[name],
      name,
      email: `${ids[name]}@example.org`,
      isAdmin: name === 'admin',
    })),
    account: ACCOUNTS.map((name) => ({
      id: ids[name],
      userId: ids[name],
      accountId: ids[name],
      providerId: 'credential',
      password: PASSWORD_HASH,
    })),
    session: Object.values(sessions),
    passwordReset: [{ userId: ids.bystander, tokenHash: hashOf(tokens.reset), expiresAt }],
    troupe: [troupeId, ids.emptyTroupe].map((id) => ({ id, name: 'Company' })),
    membership: [troupeId, ids.emptyTroupe].flatMap(membersOf),
    invite: [{ id: ids.invite, troupeId, makerId: ids.owner, token: tokens.invite, role: 'dancer', expiresAt }],
    folder: [{ id: ids.folder, troupeId, title: 'Thing' }],
    moveType: [{ id: ids.moveType, troupeId, name: 'Turn', abbreviation: 'T', color: 'sky' }],
    routine: [{ id: routineId, troupeId, isDraft, ...named }],
    track: [ids.track, ids.spareTrack].map((id) => ({ ...template.track, keptTimes: undefined, id, routineId })),
    part: [
      { ...template.part, id: partId, routineId, trackId: ids.track },
      { ...template.part, id: ids.otherPart, routineId, trackId: ids.track, position: 1, startSeconds: 0.5 },
    ],
    move: [ids.move, ids.otherMove].map((id, position) => ({ id, partId, position, ...named })),
    marker: [{ id: ids.marker, partId, title: 'Thing', ...range }],
    video: [{ ...template.video, id: ids.video, routineId, troupeId, trackId: ids.track, attachedPartIds: [partId] }],
    recording: [{ ...template.recording, id: ids.recording, routineId, troupeId }],
    tape: [
      { id: ids.tape, routineId, makerId: ids.bystander, sourceIds: [partId], fingerprint: ids.tape, ...READY_TAPE },
    ],
    upload: [{ id: ids.upload, userId: ids.dancer, fileName: 'Thing', sizeBytes: 1 }],
    comment: [{ id: ids.comment, partId, troupeId, authorId: ids.dancer, text: 'Thing' }],
    assignment: [{ id: ids.assignment, partId, userId: ids.dancer }],
    savedLoop: [{ id: ids.loop, partId, userId: ids.dancer, title: 'Thing', ...range }],
    share: [{ id: ids.share, routineId, makerId: ids.bystander, token: tokens.share, allowsDownloads: true }],
  };
  await db.$transaction(Object.entries(rows).map(([table, data]) => db[table].createMany({ data })));

  const borrow = (keyOf, fromId, toId) => {
    mkdirSync(dirname(files.pathOf(keyOf(toId, 1))), { recursive: true });
    linkSync(files.pathOf(keyOf(fromId, 1)), files.pathOf(keyOf(toId, 1)));
  };
  for (const id of [ids.track, ids.spareTrack]) {
    for (const keyOf of [fileKeys.original, ...fileKeys.madeFromTrack]) borrow(keyOf, template.track.id, id);
  }
  borrow(fileKeys.partClip, template.part.id, partId);
  for (const keyOf of [fileKeys.videoOriginal, fileKeys.video, fileKeys.poster])
    borrow(keyOf, template.video.id, ids.video);
  for (const keyOf of [fileKeys.original, fileKeys.recordingPeaks, fileKeys.recordingAudio])
    borrow(keyOf, template.recording.id, ids.recording);
  await files.copy(fileKeys.trackAudio(template.track.id), fileKeys.tape(ids.tape));
  const [content, note] = fileKeys.wholeUpload(ids.upload).map(files.pathOf);
  writeFileSync(content, '');
  writeFileSync(note, JSON.stringify({ id: ids.upload, size: 1, offset: 0 }));
  return { ids, tokens, sessions };
}
