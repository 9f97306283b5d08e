// `npm run faults -- --count 100 --seed 1` breaks two throwaway servers on loopback while they work, and prints what held.
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { openScratch } from '../support/scratch.ts';
import { seededRandom } from '../support/songs/random.ts';
import { auditAtRest } from './audit.ts';
import { FAULTS } from './faults.ts';
import { startInstallation } from './installation.ts';
import { Workload } from './workload.ts';

const RESUME_TARGET_SECONDS = 45;
const GIVE_UP_SECONDS = 90;

const options = {
  count: { type: 'string', default: '100' },
  seed: { type: 'string', default: '1' },
  only: { type: 'string', default: '' },
};
const { values } = parseArgs({ options });

// In a namespace of its own it can mount a small disk to fill, and none of its processes can outlive it.
if (!process.env.FAULTS_ARE_CONFINED) {
  const namespace = ['--user', '--map-root-user', '--mount', '--pid', '--fork', '--mount-proc', '--kill-child'];
  const env = { ...process.env, FAULTS_ARE_CONFINED: '1' };
  // The shell is there to reap orphans, as the first process must.
  const itself = ['sh', '-c', '"$@"; exit $?', 'sh', process.execPath, ...process.execArgv, ...process.argv.slice(1)];
  const { status, error } = spawnSync('unshare', [...namespace, ...itself], { env, stdio: 'inherit' });
  if (error) console.error('This needs Linux with user namespaces, and `unshare`.');
  process.exit(status ?? 1);
}

const { between } = seededRandom(Number(values.seed));
const random = () => between(0, 1);
const faults = FAULTS.filter(({ name }) => name.includes(values.only));
// Each kind comes equally often, in an order of the seed's choosing.
const plan = Array.from({ length: Number(values.count) }, (_, index) => ({
  fault: faults[index % faults.length],
  place: random(),
}))
  .sort((a, b) => a.place - b.place)
  .map(({ fault }) => fault);

const removeScratch = openScratch();
const resumedSeconds = new Map(faults.map((fault) => [fault, []]));
const breaches = {};
let writes = 0;
let filesRead = 0;

for (const layout of ['default', 'grown']) {
  const installation = await startInstallation(layout);
  const workload = await Workload.start(installation);
  const strays = [];
  for (const fault of plan.filter((planned) => planned.layout === layout)) {
    await workload.runFor(random());
    strays.push(...((await fault.inflict(installation, workload)) ?? []));
    const seconds = await workload.secondsUntilResumed(GIVE_UP_SECONDS);
    resumedSeconds.get(fault).push(seconds);
    console.log(`${layout}: ${fault.name}; resumed in ${seconds.toFixed(1)} s`);
    if (seconds === Number.POSITIVE_INFINITY) break;
  }
  await workload.stop();
  const found = await auditAtRest(installation, workload);
  found['Stray processes'].push(...strays);
  for (const [promise, cases] of Object.entries(found)) breaches[promise] = [...(breaches[promise] ?? []), ...cases];
  if (Object.values(found).flat().length > 0) console.log(installation.failedJobs().slice(-10).join('\n'));
  writes += workload.writeCount;
  filesRead += workload.filesRead;
  await installation.stop();
}

const rows = [...resumedSeconds].filter(([, times]) => times.length > 0);
console.table(
  rows.map(([{ layout, name }, times]) => ({
    Layout: layout,
    Fault: name,
    Times: times.length,
    'Median s': Number(times.toSorted((a, b) => a - b)[times.length >> 1].toFixed(1)),
    'Slowest s': Number(Math.max(...times).toFixed(1)),
  })),
);
breaches[`Slower than ${RESUME_TARGET_SECONDS} s to resume`] = rows.flatMap(([{ name }, times]) =>
  times.filter((seconds) => seconds > RESUME_TARGET_SECONDS).map(() => name),
);
console.log(`${writes} writes were acknowledged, and ${filesRead} files were read.`);
console.table(
  Object.fromEntries(Object.entries(breaches).map(([promise, cases]) => [promise, { Found: cases.length }])),
);
for (const [promise, cases] of Object.entries(breaches))
  for (const one of cases.slice(0, 5)) console.log(`${promise}: ${one}`);

spawnSync('sh', ['-c', 'umount --lazy "$RUNTHROUGH_SCRATCH"/*/disk']);
removeScratch();
process.exit(Object.values(breaches).flat().length > 0 ? 1 : 0);
