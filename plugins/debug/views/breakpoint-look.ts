import type { Breakpoint } from '../model/breakpoints';
import type { Debugger } from '../model/debugger';

export interface Look {
  state: 'set' | 'verified' | 'unverified' | 'disabled';
  kind: 'plain' | 'conditional' | 'log';
  /** Its options in words. */
  detail: string;
  title: string;
}

export function lookOf(model: Debugger, breakpoint: Breakpoint): Look {
  const { isEnabled, condition, hitCondition, logMessage } = breakpoint;
  const report = model.reportOn(breakpoint);
  const state = !isEnabled
    ? 'disabled'
    : !report
      ? 'set'
      : report.verified
        ? 'verified'
        : 'unverified';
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
    kind: logMessage ? 'log' : detail ? 'conditional' : 'plain',
    title: [name, detail, state === 'unverified' && report?.message].filter(Boolean).join('\n'),
  };
}
