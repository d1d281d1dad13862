// npm runs this before it packs the project, which it also does to install from a git URL.
import { installAndBuild } from './prepare.mjs';
import { script } from './script.mjs';

// It also runs it at the end of an install in the project, which the other scripts start themselves.
if (!process.env.MULLION_INSTALLING) await script(installAndBuild);
