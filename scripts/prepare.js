// npm runs this after an install in a checkout, before packing, and when it installs from a git address.
import { buildProject, installPackages } from './setup/project.js';

// A global install from git passes `--global` on to the install in its clone, which then has no packages.
if (!process.env.RUNTHROUGH_IS_INSTALLING) installPackages();
buildProject();
