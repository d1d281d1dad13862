import { installAndBuild } from './prepare.mjs';
import { script } from './script.mjs';

await script(installAndBuild);
