import { t } from 'mullion';
import type { ServerState } from './server';

const LABELS: Record<ServerState, () => string> = {
  starting: () => t('starting'),
  running: () => t('running'),
  'not installed': () => t('not installed'),
  'not trusted': () => t('not trusted'),
  failed: () => t('failed'),
  stopped: () => t('stopped'),
};

export const labelOfState = (state: ServerState): string => LABELS[state]();
