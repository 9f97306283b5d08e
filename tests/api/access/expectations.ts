import { randomUUID } from 'node:crypto';
import { newAccountFields, PASSWORD } from '../../support/client.ts';
import { tusMetadata } from '../../support/tus.ts';

// What each of these gets: visitor, link holder, stranger, dancer, coach, owner, admin.
const OK = 'ok';
const anyone = [OK, OK, OK, OK, OK, OK, OK];
const nobody = (status) => Array(7).fill(status);
const signedIn = [401, 401, OK, OK, OK, OK, OK];
const members = [401, 401, 404, OK, OK, OK, 404];
const coaches = [401, 401, 404, 403, OK, OK, 404];
const coachesInSecret = [401, 401, 404, 404, OK, OK, 404];
const owners = [401, 401, 404, 403, 403, OK, 404];
const ownersInSecret = [401, 401, 404, 404, 404, OK, 404];
const theDancerAlone = [401, 401, 404, OK, 404, 404, 404];
const linkHolders = [404, OK, 404, 404, 404, 404, 404];
const admins = [401, 401, 404, 404, 404, 404, OK];

const title = { title: 'New' };
const range = { startSeconds: 0, endSeconds: 1 };
const type = { name: 'Lift', abbreviation: 'L', color: 'sky' };
const tus = (headers) => ({ headers: { 'tus-resumable': '1.0.0', ...headers } });
const stretch = { query: { speedPercent: 100, ...range } };

/** For each route: who gets what, and a good request to try it with. `id` names another thing for the path's id. */
export const EXPECTATIONS = {
  'POST /api/auth/sign-up/email': [anyone, () => ({ body: newAccountFields() })],
  'POST /api/auth/sign-in/email': [
    anyone,
    ({ ids }) => ({ body: { email: `${ids.bystander}@example.org`, password: PASSWORD } }),
  ],
  'POST /api/auth/reset-password': [anyone, ({ tokens }) => ({ body: { token: tokens.reset, newPassword: PASSWORD } })],
  'POST /api/auth/sign-out': [anyone],
  // This server has no provider. single-sign-on.test.ts has one.
  'POST /api/auth/sso/start': [nobody(404), () => ({ body: {} })],
  'GET /api/auth/sso/callback': [nobody(303)],
  'GET /health': [anyone],
  'GET /server': [anyone],
  // https.test.ts has a server that made one.
  'GET /server/certificate': [nobody(404)],

  'GET /session': [anyone],
  'GET /me': [signedIn],
  'PATCH /me': [signedIn, () => ({ body: { name: 'New' } })],
  'DELETE /me': [signedIn, () => ({ body: { password: PASSWORD } })],
  'PUT /me/password': [signedIn, () => ({ body: { currentPassword: PASSWORD, newPassword: PASSWORD } })],
  'GET /me/devices': [signedIn],
  'DELETE /me/devices': [signedIn],
  'DELETE /me/devices/{id}': [theDancerAlone, ({ sessions }) => ({ id: sessions.dancer.id })],
  'GET /me/players/events': [signedIn],
  'PUT /me/players/{id}': [signedIn, () => ({ id: randomUUID(), body: { nowPlaying: null } })],
  'POST /me/players/{id}/commands': [signedIn, () => ({ id: randomUUID(), body: { action: 'play' } })],
  'GET /me/recent': [signedIn],
  'GET /search': [signedIn, () => ({ query: { text: 'thing' } })],

  'POST /troupes': [signedIn, () => ({ body: { name: 'New' } })],
  'GET /troupes/{id}': [members],
  'PATCH /troupes/{id}': [owners, () => ({ body: { name: 'New' } })],
  'DELETE /troupes/{id}': [owners, ({ ids }) => ({ id: ids.emptyTroupe })],
  'PATCH /troupes/{id}/members/{userId}': [owners, () => ({ body: { role: 'coach' } })],
  'DELETE /troupes/{id}/members/{userId}': [owners],
  'GET /troupes/{id}/invites': [owners],
  'POST /troupes/{id}/invites': [owners, () => ({ body: {} })],
  'DELETE /invites/{id}': [ownersInSecret],
  'POST /invites/preview': [anyone, ({ tokens }) => ({ body: { token: tokens.invite } })],
  'POST /invites/accept': [signedIn, ({ tokens }) => ({ body: { token: tokens.invite } })],
  'GET /troupes/{id}/trash': [coaches],
  'DELETE /troupes/{id}/trash': [coaches],

  'GET /troupes/{id}/folders': [members],
  'POST /troupes/{id}/folders': [coaches, ({ ids }) => ({ body: { ...title, parentId: ids.folder } })],
  'PATCH /folders/{id}': [coachesInSecret, () => ({ body: title })],
  'DELETE /folders/{id}': [coachesInSecret],
  'POST /folders/{id}/restore': [coachesInSecret],

  'GET /troupes/{id}/move-types': [members],
  'POST /troupes/{id}/move-types': [coaches, () => ({ body: type })],
  'POST /troupes/{id}/move-types/starter-set': [coaches, () => ({ body: { starterSet: 'juggling' } })],
  'PATCH /move-types/{id}': [coaches, () => ({ body: type })],
  'DELETE /move-types/{id}': [coaches],
  'POST /move-types/{id}/restore': [coaches],

  'GET /routines': [signedIn],
  'POST /routines': [coaches, ({ ids }) => ({ body: { ...title, troupeId: ids.troupe } })],
  // Made for real in routines.test.ts. It takes seconds, and has no way to name anybody else's things.
  'POST /routines/sample': [[401, 401]],
  'POST /routines/import': [coaches, ({ ids }) => ({ file: 'zip', query: { troupeId: ids.troupe } })],
  'GET /routines/{id}': [members],
  'PATCH /routines/{id}': [coaches, () => ({ body: title })],
  'DELETE /routines/{id}': [coaches],
  'POST /routines/{id}/restore': [coaches],
  'POST /routines/{id}/transfer': [coaches, ({ ids }) => ({ body: { troupeId: ids.emptyTroupe } })],
  'POST /routines/{id}/duplicate': [coaches],
  'GET /routines/{id}/export': [coaches],
  'GET /routines/{id}/events': [members],
  'POST /routines/{id}/open': [members],
  'PUT /routines/{id}/visit': [members, () => ({ body: {} })],
  'GET /routines/{id}/progress': [members],
  'PUT /routines/{id}/player-settings': [members, () => ({ body: {} })],

  'POST /parts/{id}/tapes': [members, () => ({ body: { rates: [1] } })],
  'POST /routines/{id}/tapes': [members, () => ({ body: { rates: [1] } })],
  'POST /routines/{id}/show-mixes': [members, () => ({ body: {} })],
  'GET /tapes/{id}': [members],
  'GET /tapes/{id}/audio': [members],
  'GET /tapes/{id}/download': [members],
  'GET /tapes/{id}/artwork': [members],

  'POST /routines/{id}/tracks': [coaches, () => ({ file: 'song' })],
  'GET /tracks/{id}': [members],
  'PATCH /tracks/{id}': [coaches, () => ({ body: title })],
  'DELETE /tracks/{id}': [coaches, ({ ids }) => ({ id: ids.spareTrack })],
  'POST /tracks/{id}/restore': [coaches],
  'POST /tracks/{id}/retry': [coaches],
  'POST /tracks/{id}/replace': [coaches, ({ ids }) => ({ body: { withTrackId: ids.spareTrack } })],
  'GET /tracks/{id}/grid': [members],
  'PATCH /tracks/{id}/grid/corrections': [coaches, () => ({ body: { pace: 'half' } })],
  'POST /tracks/{id}/grid/retry': [coaches],
  'GET /tracks/{id}/peaks': [members],
  'GET /tracks/{id}/centroids': [members],
  'GET /tracks/{id}/audio': [members],
  'GET /tracks/{id}/slices/{index}': [members],
  'GET /tracks/{id}/stretched': [members, () => stretch],

  'POST /routines/{id}/parts': [coaches, ({ ids }) => ({ body: { trackId: ids.track, endSeconds: 0.5 } })],
  'GET /parts/{id}': [members],
  'PATCH /parts/{id}': [coaches, () => ({ body: title })],
  'DELETE /parts/{id}': [coaches],
  'POST /parts/{id}/restore': [coaches],
  'POST /parts/{id}/retry': [coaches],
  'PUT /parts/{id}/position': [coaches, () => ({ body: { beforePartId: null } })],
  'GET /parts/{id}/audio': [members],
  'GET /parts/{id}/download': [members],

  'POST /parts/{id}/moves': [coaches, () => ({ body: title })],
  'POST /parts/{id}/moves/batch': [coaches, () => ({ body: { moves: [title] } })],
  'PATCH /moves/{id}': [coaches, () => ({ body: title })],
  'PUT /moves/{id}/position': [coaches, ({ ids }) => ({ body: { partId: ids.part, beforeMoveId: null } })],
  'POST /moves/{id}/duplicate': [coaches],
  'DELETE /moves/{id}': [coaches],
  'POST /moves/{id}/restore': [coaches],

  'POST /parts/{id}/markers': [coaches, () => ({ body: { ...title, ...range } })],
  'PATCH /markers/{id}': [coaches, () => ({ body: title })],
  'DELETE /markers/{id}': [coaches],
  'POST /markers/{id}/restore': [coaches],

  // These are of a coach's recording in a routine. recordings.test.ts has private ones, and those in the library.
  'POST /routines/{id}/recordings': [members, () => ({ file: 'song' })],
  'POST /troupes/{id}/recordings': [coaches, () => ({ file: 'song' })],
  'GET /troupes/{id}/recordings': [coaches],
  'GET /recordings/{id}': [members],
  'PATCH /recordings/{id}': [coaches, () => ({ body: title })],
  'DELETE /recordings/{id}': [coaches],
  'POST /recordings/{id}/restore': [coaches],
  'POST /recordings/{id}/retry': [coaches],
  'POST /recordings/{id}/track': [coaches, ({ ids }) => ({ body: { routineId: ids.routine } })],
  'GET /recordings/{id}/audio': [members],
  'GET /recordings/{id}/peaks': [members],

  // These are of a reference. videos.test.ts has who may see a take.
  'POST /parts/{id}/videos': [members, () => ({ file: 'video' })],
  'GET /videos/{id}': [members],
  'PATCH /videos/{id}': [coaches, () => ({ body: title })],
  'DELETE /videos/{id}': [coaches],
  'POST /videos/{id}/restore': [coaches],
  'POST /videos/{id}/retry': [coaches],
  'PUT /videos/{id}/parts/{partId}': [coaches],
  'DELETE /videos/{id}/parts/{partId}': [coaches],
  'PUT /videos/{id}/view': [members, () => ({ body: { isMirrored: true } })],
  'GET /videos/{id}/file': [members],
  'GET /videos/{id}/poster': [members],
  'GET /videos/{id}/comments': [members],
  'POST /videos/{id}/comments': [members, () => ({ body: { text: 'New' } })],

  'POST /uploads': [
    members,
    ({ ids }) => tus({ 'upload-length': 1, 'upload-metadata': tusMetadata({ partId: ids.part }) }),
  ],
  'HEAD /uploads/{id}': [theDancerAlone, () => tus({})],
  'PATCH /uploads/{id}': [
    theDancerAlone,
    () => tus({ 'upload-offset': 0, 'content-type': 'application/offset+octet-stream' }),
  ],
  'DELETE /uploads/{id}': [theDancerAlone],

  'PUT /parts/{id}/player-settings': [members, () => ({ body: {} })],
  'POST /parts/{id}/loops': [members, () => ({ body: { ...title, ...range } })],
  'PATCH /loops/{id}': [theDancerAlone, () => ({ body: title })],
  'DELETE /loops/{id}': [theDancerAlone],

  'POST /parts/{id}/assignments': [coaches, ({ ids }) => ({ body: { userId: ids.bystander } })],
  'POST /moves/{id}/assignments': [coaches, ({ ids }) => ({ body: { userId: ids.bystander } })],
  'DELETE /assignments/{id}': [coaches],
  'GET /parts/{id}/comments': [members],
  'POST /parts/{id}/comments': [members, () => ({ body: { text: 'New' } })],
  'PATCH /comments/{id}': [[401, 401, 404, OK, 403, 403, 404], () => ({ body: { text: 'New' } })],
  'DELETE /comments/{id}': [members],
  'POST /comments/{id}/restore': [members],
  'PATCH /parts/{id}/private-note': [members, () => ({ body: { notes: 'New' } })],
  'PUT /parts/{id}/readiness': [members, () => ({ body: { readiness: 'ready' } })],
  'PUT /parts/{id}/practice': [
    members,
    () => ({ body: { sittingId: randomUUID(), passes: 1, seconds: 1, bestSpeedPercent: 100 } }),
  ],

  'GET /routines/{id}/shares': [coaches],
  'POST /routines/{id}/shares': [coaches, () => ({ body: {} })],
  'DELETE /shares/{id}': [coachesInSecret],
  'GET /shared/{token}': [linkHolders],
  'POST /shared/{token}/unlock': [linkHolders, () => ({ body: { password: '' } })],
  'GET /shared/{token}/export': [linkHolders],
  // It takes both an account and the link, which links.test.ts has.
  'POST /shared/{token}/copy': [[401, 401, 404, 404, 404, 404, 404]],
  'GET /shared/{token}/parts/{id}/audio': [linkHolders],
  'GET /shared/{token}/parts/{id}/download': [linkHolders],
  'GET /shared/{token}/tracks/{id}/grid': [linkHolders],
  'GET /shared/{token}/tracks/{id}/peaks': [linkHolders],
  'GET /shared/{token}/tracks/{id}/centroids': [linkHolders],
  'GET /shared/{token}/tracks/{id}/slices/{index}': [linkHolders],
  'GET /shared/{token}/tracks/{id}/stretched': [linkHolders, () => stretch],
  'GET /shared/{token}/videos/{id}/file': [linkHolders],
  'GET /shared/{token}/videos/{id}/poster': [linkHolders],

  'GET /admin/users': [admins],
  'PATCH /admin/users/{userId}': [admins, () => ({ body: { isDisabled: true } })],
  'POST /admin/users/{userId}/reset-link': [admins],
  'GET /admin/storage': [admins],
  'GET /admin/failed-work': [admins],
  'POST /admin/failed-work/retry': [admins],
};

/** Which thing each field of a request names. A field that looks like an id and is not here fails the test. */
export const THING_OF_FIELD = {
  troupeId: 'troupe',
  folderId: 'folder',
  parentId: 'folder',
  trackId: 'track',
  withTrackId: 'spareTrack',
  partId: 'part',
  partIds: 'part',
  beforePartId: 'part',
  splitFromPartId: 'part',
  throughPartId: 'part',
  beforeMoveId: 'move',
  typeId: 'moveType',
  userId: 'dancer',
  sittingId: 'part',
  routineId: 'routine',
  moveId: 'move',
  uploadId: 'part',
  resumableId: 'upload',
  replacesVideoId: 'video',
};

/** Where another troupe's id does not get a 404, and why that is harmless. */
export const FOREIGN_ID_EXCEPTIONS = {
  // Filters, which then match nothing.
  'GET /routines troupeId': 200,
  'GET /routines folderId': 200,
  // It counts as a neighbour that has left the part.
  'PUT /moves/{id}/position beforeMoveId': 200,
  // Dropped, since a whole routine has no last part.
  'PUT /routines/{id}/player-settings throughPartId': 200,
  // Names of the caller's own choosing.
  'PUT /parts/{id}/practice sittingId': 204,
  'POST /routines/{id}/tracks uploadId': 201,
  'POST /parts/{id}/moves id': 409,
  'POST /parts/{id}/moves/batch moves.id': 409,
  'POST /parts/{id}/comments id': 409,
  'POST /videos/{id}/comments id': 409,
};
