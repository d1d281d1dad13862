import { t } from 'mullion';
import { listOf } from '../list-of';
import type { Breakpoint } from '../model/breakpoints';
import type { Debugger } from '../model/debugger';

export interface BreakpointAppearance {
  state: 'set' | 'verified' | 'unverified' | 'disabled';
  kind: 'plain' | 'conditional' | 'log';
  /** Its options in words. */
  detail: string;
  title: string;
}

function stateOf(
  isEnabled: boolean,
  report: { verified: boolean } | undefined,
): BreakpointAppearance['state'] {
  if (!isEnabled) return 'disabled';
  if (!report) return 'set';
  return report.verified ? 'verified' : 'unverified';
}

function kindOf({ condition, hitCondition, logMessage }: Breakpoint): BreakpointAppearance['kind'] {
  if (logMessage) return 'log';
  return condition || hitCondition ? 'conditional' : 'plain';
}

export function appearanceOf(model: Debugger, breakpoint: Breakpoint): BreakpointAppearance {
  const { isEnabled, condition, hitCondition, logMessage } = breakpoint;
  const report = model.reportOn(breakpoint);
  const state = stateOf(isEnabled, report);
  const detail = listOf(
    [
      condition && t('if {condition}', { condition }),
      hitCondition && t('hit {hitCondition}', { hitCondition }),
      logMessage && t('logs {logMessage}', { logMessage }),
    ].flatMap((each) => each || []),
  );
  const name = {
    set: t('Breakpoint'),
    verified: t('Verified breakpoint'),
    unverified: t('Unverified breakpoint'),
    disabled: t('Disabled breakpoint'),
  }[state];
  return {
    state,
    detail,
    kind: kindOf(breakpoint),
    title: [name, detail, state === 'unverified' && report?.message].filter(Boolean).join('\n'),
  };
}
