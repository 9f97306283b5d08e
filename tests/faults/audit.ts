import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { familyOf, RUNTHROUGH, runToEnd } from '../support/processes.ts';
import { waitUntil } from '../support/wait-until.ts';

/** What a dead process has left is removed some 40 s later. */
const SETTLE_MS = 60_000;

/** Once the work has stopped: each promise, with the cases in which it was broken. */
export async function auditAtRest({ env, processes }, workload) {
  const drafts = () =>
    readdirSync(join(env.DATA_DIR, 'files', 'drafts'), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name));
  const leftovers = () => workload.query('SELECT id FROM "Leftover"');
  const isAtRest = async () => [...(await workload.unfinishedRows()), ...(await leftovers()), ...drafts()].length === 0;
  await waitUntil(() => isAtRest().catch(() => false), SETTLE_MS).catch(() => undefined);

  const lost = [];
  for (const table of new Set(workload.acknowledged.map((write) => write.table))) {
    const rows = new Map((await workload.query(`SELECT * FROM "${table}"`)).map((row) => [row.id, row]));
    for (const { id, columns } of workload.acknowledged.filter((write) => write.table === table))
      if (Object.entries(columns).some(([name, value]) => rows.get(id)?.[name] !== value)) lost.push(`${table} ${id}`);
  }
  const { subtitle } = await workload.api.get(`/routines/${workload.part.routineId}`);
  if (Number(subtitle) < workload.lastEdit) lost.push(`edit ${workload.lastEdit}`);

  const unreadable = [];
  for (const url of workload.urls) await workload.read(url).catch(({ message }) => unreadable.push(message));
  const { output } = await runToEnd([...RUNTHROUGH, 'doctor', '--verify'], env);
  const faultsIn = (topic) => (new RegExp(`^ok +${topic}`, 'm').test(output) ? [] : [output]);
  const runs = Object.values(processes);

  return {
    'Acknowledged writes lost': [...lost, ...faultsIn('Uploaded files')],
    'Half files served': workload.halfFiles,
    'Files that cannot be had': [...unreadable, ...faultsIn('Derived files')],
    'Stuck or failed': (await workload.unfinishedRows()).map((row) => JSON.stringify(row)),
    'Stray processes': runs.flatMap(({ pid }) => familyOf(pid)).flatMap(({ name }) => (/^ff/.test(name) ? [name] : [])),
    'Stray files': [...drafts(), ...(await leftovers()).map(({ id }) => id), ...faultsIn('Orphans')],
    'Processes that died by themselves': runs.filter(({ hasEnded }) => hasEnded).map((run) => run.output.slice(-1000)),
  };
}
