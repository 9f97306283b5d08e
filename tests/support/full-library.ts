import { makeFile } from './media.ts';
import { AWKWARD_NOTES, AWKWARD_TITLES } from './texts.ts';
import { newTroupe } from './troupe.ts';
import { PLAIN_H264, quarters } from './videos.ts';

/** A troupe with one of nearly everything that can be stored, made through the API. Its media are tiny. */
export async function fillLibrary(service) {
  const { troupe, path, owner, coach, dancer } = await newTroupe(service);
  const outer = await coach.post(`${path}/folders`, { title: 'Season' });
  const folder = await coach.post(`${path}/folders`, { title: 'Spring', parentId: outer.id });
  const routine = await coach.newRoutine(AWKWARD_TITLES[5], { subtitle: 'tab\tand \\N', folderId: folder.id });
  const home = `/routines/${routine.id}`;
  await coach.patch(home, { isDraft: false });
  await owner.post(`${path}/invites`, {});

  const song = await makeFile('song.mp3', '-f lavfi -i sine=330:d=2 -b:a 32k');
  const track = await coach.addTrack(routine, song);
  await coach.settled(`/tracks/${track.id}/grid`);
  await coach.patch(`/tracks/${track.id}/grid/corrections`, { tempo: { bpm: 120, countOneSeconds: 0.1 } });
  const part = await coach.addPart(track, { title: AWKWARD_TITLES[6], startSeconds: 0.1, endSeconds: 1.7 });
  const inPart = `/parts/${part.id}`;
  const type = await coach.post(`${path}/move-types`, { name: 'Turn', abbreviation: 'T', color: 'sky' });
  await coach.post(`${inPart}/moves`, {
    title: AWKWARD_TITLES[0],
    notes: AWKWARD_NOTES,
    typeId: type.id,
    atSeconds: 1 / 3,
  });
  await coach.delete(`/moves/${(await coach.post(`${inPart}/moves`, { title: 'In the trash' })).id}`);
  await coach.post(`${inPart}/markers`, { title: 'Lift', startSeconds: 0.5 });
  await coach.post(`${inPart}/assignments`, { userId: dancer.user.id });
  await dancer.post(`${inPart}/comments`, { text: 'Which foot?' });
  await coach.post(`${home}/shares`, {});

  await coach.put(`${inPart}/player-settings`, { speedPercent: 80, restSeconds: 2 });
  await coach.put(`${home}/player-settings`, { passes: 2 });
  await coach.post(`${inPart}/loops`, { title: 'Hard bit', startSeconds: 0.5, endSeconds: 1 });
  await coach.put(`${home}/visit`, { partId: part.id });
  await coach.patch(`${inPart}/private-note`, { notes: 'Breathe' });
  await coach.put(`${inPart}/readiness`, { readiness: 'nearly' });
  await coach.put(`${inPart}/practice`, { sittingId: part.id, passes: 3, seconds: 4.8, bestSpeedPercent: 80 });

  const video = await coach.addVideo(part, await makeFile('video.mp4', quarters(0.2), PLAIN_H264));
  await coach.put(`/videos/${video.id}/view`, { isMirrored: true });
  await coach.addRecording(home, song, { title: 'Cue', partId: part.id, atSeconds: 1, isCue: true });
  await coach.settled(`/tapes/${(await coach.post(`${inPart}/tapes`, { rates: [1] })).id}`);
  return { troupe, coach, routine: await coach.get(home) };
}
