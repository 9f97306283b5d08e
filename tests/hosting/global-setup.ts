export { openScratch as default } from '../support/scratch.ts';
