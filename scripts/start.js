import { loadEnvFile } from './setup/env-file.js';
import { prepareProject } from './setup/project.js';
import { ensureTool, FFMPEG } from './setup/system-tools.js';

loadEnvFile('.env');
await ensureTool(FFMPEG);
prepareProject();

// The service runs in this process, so that signals reach it directly.
if (process.argv.length === 2) process.argv.push('serve');
await import(new URL('../apps/cli/dist/main.js', import.meta.url).href);
