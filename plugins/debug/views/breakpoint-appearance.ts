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
  const detail = [
    condition && `if ${condition}`,
    hitCondition && `hit ${hitCondition}`,
    logMessage && `logs ${logMessage}`,
  ]
    .filter(Boolean)
    .join(', ');
  const name = {
    set: 'Breakpoint',
    verified: 'Verified breakpoint',
    unverified: 'Unverified breakpoint',
    disabled: 'Disabled breakpoint',
  }[state];
  return {
    state,
    detail,
    kind: kindOf(breakpoint),
    title: [name, detail, state === 'unverified' && report?.message].filter(Boolean).join('\n'),
  };
}
