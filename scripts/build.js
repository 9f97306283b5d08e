import { prepareProject } from './setup/project.js';

prepareProject();
