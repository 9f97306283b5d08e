import { prepareProject } from './setup/project.js';
import { run } from './setup/run.js';
import { ensureTool, FFMPEG } from './setup/system-tools.js';

await ensureTool(FFMPEG);
prepareProject();
run(['node_modules/.bin/tsx', '--conditions=source', 'tests/faults/run.ts', ...process.argv.slice(2)]);
