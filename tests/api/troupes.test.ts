import { beforeAll, describe, expect, it } from 'vitest';
import { clientFor, followEvents, newAccountFields, signUp } from '../support/client.ts';
import { noiseFile } from '../support/media.ts';
import { sharedService } from '../support/service.ts';
import { newTroupe, releasedCopy } from '../support/troupe.ts';

const service = sharedService({ SIGNUP: 'invite' });
let author;
let templateId;

beforeAll(async () => {
  author = await signUp(service, { name: 'Test author' });
  const track = await author.addSong(await author.newRoutine(), await noiseFile(5));
  const part = await author.addPart(track, { title: 'Verse' });
  await author.post(`/parts/${part.id}/moves/batch`, { moves: [{ title: 'Turn' }, { title: 'Leap' }] });
  templateId = track.routineId;
});

async function troupeWithRoutine() {
  const cast = await newTroupe(service);
  await service.db.membership.create({ data: { troupeId: cast.troupe.id, userId: author.user.id, role: 'coach' } });
  const routine = await releasedCopy(author, templateId, cast.troupe);
  const part = await author.settled(`/parts/${routine.parts[0].id}`);
  return { ...cast, routine, part, read: (api) => api.get(`/routines/${routine.id}`) };
}

describe('invitations', () => {
  const signUpWith = ({ token }, fields = {}) =>
    clientFor(service).send('post', '/api/auth/sign-up/email', {
      ...newAccountFields(),
      ...fields,
      inviteToken: token,
    });

  it('let their holder make an account and land in the troupe, or join with the one they have', async () => {
    const { owner, path, troupe, dancer } = await newTroupe(service);
    const invite = await owner.post(`${path}/invites`, { role: 'coach' });
    expect(invite.url).toBe(`${service.origin}/join#invite=${invite.token}`);
    expect(await clientFor(service).post('/invites/preview', invite)).toEqual({
      troupeId: troupe.id,
      troupeName: 'Company',
      role: 'coach',
      inviterName: 'Test owner',
    });

    const newcomer = clientFor(service, (await signUpWith(invite).expect(200)).body.token);
    expect((await newcomer.get('/me')).troupes).toMatchObject([{ isPersonal: true }, { id: troupe.id, role: 'coach' }]);
    expect((await (await signUp(service)).post('/invites/accept', invite)).role).toBe('coach');
    expect((await dancer.post('/invites/accept', invite)).role).toBe('coach');
    expect((await owner.post('/invites/accept', invite)).role).toBe('owner');
  });

  it('stop at their expiry, when revoked, and when used up, even by several at once', async () => {
    const { owner, path } = await newTroupe(service);
    const [expired, revoked, single] = await Promise.all(
      [{}, {}, { uses: 1 }].map((fields) => owner.post(`${path}/invites`, fields)),
    );
    await owner.send('post', `${path}/invites`, { expiresAt: '2020-01-01T00:00:00Z' }).expect(400);
    await service.db.invite.update({ where: { id: expired.id }, data: { expiresAt: new Date() } });
    await owner.delete(`/invites/${revoked.id}`);
    for (const invite of [expired, revoked]) {
      expect((await signUpWith(invite)).body.detail).toMatch(/expired/);
      await author.send('post', '/invites/accept', invite).expect(404);
    }

    await signUpWith(single, owner.user).expect(409);
    const replies = await Promise.all([1, 2, 3].map(() => signUpWith(single)));
    expect(replies.filter(({ ok }) => ok)).toHaveLength(1);
    expect((await owner.get(`${path}/invites`)).items).toEqual([]);
  });

  it('cannot be made to a personal troupe, which can be neither left nor deleted', async () => {
    const path = `/troupes/${(await author.get('/me')).troupes.find(({ isPersonal }) => isPersonal).id}`;
    await author.send('post', `${path}/invites`, {}).expect(400);
    await author.send('delete', `${path}/members/${author.user.id}`).expect(400);
    await author.send('delete', path).expect(400);
  });
});

describe('members', () => {
  it('show their email addresses to owners alone', async () => {
    const { owner, coach, path } = await newTroupe(service);
    expect(JSON.stringify(await owner.get(path))).toContain(coach.user.email);
    expect(JSON.stringify(await coach.get(path))).not.toContain('@');
  });

  it('may leave, but for the last owner, even when two go at once', async () => {
    const { owner, coach, dancer, path } = await newTroupe(service);
    const leave = (api) => api.send('delete', `${path}/members/${api.user.id}`);
    await leave(dancer).expect(204);
    expect((await leave(owner).expect(409)).body.detail).toContain('Make someone else an owner');
    await owner.send('patch', `${path}/members/${owner.user.id}`, { role: 'coach' }).expect(409);
    await owner.patch(`${path}/members/${coach.user.id}`, { role: 'owner' });
    expect((await Promise.all([owner, coach].map(leave))).map(({ status }) => status).sort()).toEqual([204, 409]);
  });

  it('lose everything at once when removed: streams, media, assignments and their own invitations and links', async () => {
    const { owner, join, path, routine, part, read } = await troupeWithRoutine();
    const leaver = await join('owner');
    const invite = await leaver.post(`${path}/invites`, {});
    await owner.post(`/moves/${part.moves[0].id}/assignments`, { userId: leaver.user.id });
    const share = await leaver.post(`/routines/${routine.id}/shares`, {});
    const stream = await followEvents(service, leaver, routine);
    await leaver.bytes(part.audioUrl);

    await owner.delete(`${path}/members/${leaver.user.id}`);
    await owner.patch(`/parts/${part.id}`, { title: 'After' });
    // Well within the 20 s after which the heartbeat would notice.
    await expect.poll(() => stream.hasEnded, { timeout: 10_000 }).toBe(true);
    expect(stream.events).toHaveLength(1);
    await leaver.send('get', part.audioUrl).expect(404);
    await leaver.send('get', `/shared/${share.token}`).expect(404);
    await leaver.send('post', '/invites/accept', invite).expect(404);
    expect((await read(owner)).assignments).toEqual([]);
  });
});

describe('routines', () => {
  it('are drafts until released, in lists, folders and search alike', async () => {
    const { coach, dancer, path } = await newTroupe(service);
    const folder = await coach.post(`${path}/folders`, { title: 'Surprise' });
    const routine = await coach.newRoutine('Secret', { folderId: folder.id });
    const seen = () =>
      Promise.all(
        ['/routines', `${path}/folders`, '/search?text=secret'].map(
          async (list) => (await dancer.get(list)).items.length,
        ),
      );
    expect(await seen()).toEqual([0, 0, 0]);
    await coach.patch(`/routines/${routine.id}`, { isDraft: false });
    expect(await seen()).toEqual([1, 1, 1]);

    const stream = await followEvents(service, dancer, routine);
    await coach.patch(`/routines/${routine.id}`, { isDraft: true });
    await expect.poll(() => stream.hasEnded, { timeout: 10_000 }).toBe(true);
  });

  it('move to another troupe as a draft, with their move types, and leave the old one’s people and talk behind', async () => {
    const { coach, dancer, troupe, path, routine, part } = await troupeWithRoutine();
    const type = await coach.post(`${path}/move-types`, { name: 'Spin', abbreviation: 'S', color: 'sky' });
    await coach.patch(`/moves/${part.moves[0].id}`, { typeId: type.id });
    for (const { user } of [coach, dancer]) await coach.post(`/parts/${part.id}/assignments`, { userId: user.id });
    await dancer.post(`/parts/${part.id}/comments`, { text: 'Between us' });
    const other = await coach.post('/troupes', { name: 'Other' });
    await coach.send('delete', `/troupes/${troupe.id}`).expect(403);

    const moved = await coach.post(`/routines/${routine.id}/transfer`, { troupeId: other.id });
    expect(moved).toMatchObject({
      isDraft: true,
      assignments: [{ name: 'Test coach' }],
      moveTypes: [{ name: 'Spin', troupeId: other.id }],
    });
    expect([moved.parts[0].moves[0].typeId, moved.commentCounts]).toEqual([moved.moveTypes[0].id, {}]);
    await dancer.send('get', `/routines/${routine.id}`).expect(404);
    await coach.send('delete', `/troupes/${other.id}`).expect(409);
    expect((await coach.post(`/routines/${routine.id}/transfer`, { troupeId: troupe.id })).commentCounts).toEqual({
      [part.id]: 1,
    });
  });

  it('tell each person what others have changed since they last opened them', async () => {
    const { coach, dancer, routine, part } = await troupeWithRoutine();
    const open = async () =>
      (await dancer.post(`/routines/${routine.id}/open`)).changes.map(
        ({ outcome, kind, title }) => `${outcome} ${kind} ${title}`,
      );
    const isFlagged = async () => (await dancer.get('/routines')).items[0].hasChanges;
    expect([await isFlagged(), await open(), await isFlagged()]).toEqual([true, [], false]);

    const [turn, leap] = part.moves;
    await coach.patch(`/moves/${turn.id}`, { title: 'Tur' });
    await author.patch(`/moves/${turn.id}`, { title: 'Turn twice' });
    await coach.delete(`/moves/${leap.id}`);
    await coach.delete(`/moves/${(await coach.post(`/parts/${part.id}/moves`, { title: 'Slip' })).id}`);
    await coach.patch(`/moves/${(await coach.post(`/parts/${part.id}/moves`, { title: 'Ho' })).id}`, { title: 'Hop' });
    await coach.post(`/parts/${part.id}/comments`, { text: 'Smile' });
    await dancer.post(`/parts/${part.id}/comments`, { text: 'My own' });
    await coach.post(`/parts/${part.id}/assignments`, { userId: dancer.user.id });
    expect(await isFlagged()).toBe(true);
    expect(await open()).toEqual([
      'added assignment Test dancer dances “Verse”',
      'added comment Smile',
      'added move Hop',
      'deleted move Leap',
      'changed move Turn twice',
    ]);
    expect(await open()).toEqual([]);
  });
});

describe('rehearsing together', () => {
  it('tells open pages of a comment, which only its author rewrites and only its deleter restores', async () => {
    const { coach, dancer, routine, part } = await troupeWithRoutine();
    const stream = await followEvents(service, coach, routine);
    const fields = { id: crypto.randomUUID(), text: 'Which foot?', atSeconds: 1.5 };
    const send = () => dancer.post(`/parts/${part.id}/comments`, fields);
    const comment = await send().then(send);
    await expect.poll(() => stream.events.length).toBeGreaterThan(1);
    stream.stop();
    expect((await coach.get(`/parts/${part.id}/comments`)).items).toMatchObject([
      { ...fields, authorName: 'Test dancer', editedAt: null },
    ]);
    expect((await dancer.patch(`/comments/${comment.id}`, { text: 'Which arm?' })).editedAt).not.toBeNull();

    const reply = await coach.post(`/parts/${part.id}/comments`, { text: 'Left' });
    await dancer.send('delete', `/comments/${reply.id}`).expect(403);
    for (const [deleter, other] of [
      [dancer, coach],
      [coach, dancer],
    ]) {
      await deleter.delete(`/comments/${comment.id}`);
      await other.send('post', `/comments/${comment.id}/restore`).expect(404);
      await deleter.post(`/comments/${comment.id}/restore`);
    }
  });

  it('keeps a private note from everybody else, in every reply and export', async () => {
    const { owner, dancer, routine, part, read } = await troupeWithRoutine();
    await dancer.patch(`/parts/${part.id}/private-note`, { notes: 'My knee hurts', expected: { notes: '' } });
    await dancer.send('patch', `/parts/${part.id}/private-note`, { notes: 'x', expected: { notes: '' } }).expect(409);
    expect((await read(dancer)).privateNotes).toEqual({ [part.id]: 'My knee hurts' });

    const copy = await owner.post(`/routines/${routine.id}/duplicate`);
    const replies = [
      await read(owner),
      copy,
      await owner.get(`/routines/${routine.id}/progress`),
      await owner.get('/search?text=knee'),
    ];
    expect(JSON.stringify(replies)).not.toContain('knee');
    expect(await service.db.privateNote.count({ where: { part: { routineId: copy.id } } })).toBe(0);
  });

  it('adds practice up however often it is reported, and shows a dancer only their own', async () => {
    const { coach, dancer, join, routine, part } = await troupeWithRoutine();
    const [monday, tuesday] = [crypto.randomUUID(), crypto.randomUUID()];
    for (const [sittingId, passes, seconds, bestSpeedPercent] of [
      [monday, 4, 60, 90],
      [monday, 2, 30, 75],
      [monday, 4, 60, 90],
      [tuesday, 0, 5, null],
    ]) {
      await dancer.put(`/parts/${part.id}/practice`, { sittingId, passes, seconds, bestSpeedPercent });
    }
    await dancer.put(`/parts/${part.id}/readiness`, { readiness: 'nearly' });
    const gridFor = async (api) => (await api.get(`/routines/${routine.id}/progress`)).items;
    const row = {
      userId: dancer.user.id,
      parts: [{ readiness: 'nearly', passes: 4, seconds: 65, bestSpeedPercent: 90 }],
    };
    expect((await gridFor(coach)).filter(({ parts }) => parts.length > 0)).toMatchObject([row]);
    expect(await gridFor(dancer)).toMatchObject([row]);
    expect(await gridFor(await join('dancer'))).toMatchObject([{ parts: [] }]);
  });
});
