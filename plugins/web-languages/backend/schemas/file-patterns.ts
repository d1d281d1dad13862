import picomatch from 'picomatch';

/** A pattern matches the end of a path, by whole names. One that begins with `!` excludes. The last that matches decides. */
export function matcherOf(patterns: readonly string[]): (path: string) => boolean {
  const rules = patterns.map((pattern) => ({
    includes: !pattern.startsWith('!'),
    test: picomatch(`**/${pattern.replace(/^!?(\.?\/)?/, '')}`, { dot: true }),
  }));
  return (path) => {
    const names = path.split(process.platform === 'win32' ? /[\\/]/ : '/').filter(Boolean);
    return rules.findLast(({ test }) => test(names.join('/')))?.includes ?? false;
  };
}
