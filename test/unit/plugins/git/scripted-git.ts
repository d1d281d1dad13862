/** Answers the commands that reading a repository takes. A test changes its fields to change the repository. */
export class ScriptedGit {
  branch = 'main';
  untracked = [];
  ignored = [];
  stashes = [];
  config = {};
  /** What `git status` says as it fails. */
  failure = undefined;
  /** How many milliseconds `git status` takes. It reports the state from when it began. */
  duration = 0;
  /** What `git rev-parse` answers. */
  paths = { '--git-dir': '.git', '--git-common-dir': '.git', '--show-cdup': '' };
  calls = [];

  count = (command) => this.calls.filter(([name]) => name === command).length;

  run = async (args) => {
    this.calls.push(args);
    const [code, text, words = ''] = this.answer(args[0], args.at(-1));
    if (args[0] === 'status' && this.duration > 0)
      await new Promise((resolve) => setTimeout(resolve, this.duration));
    return { code, output: new TextEncoder().encode(text), words, isCut: false };
  };

  private answer(command, last) {
    if (command === 'config') return last in this.config ? [0, `${this.config[last]}\n`] : [1, ''];
    if (command === 'rev-parse') return [0, `${this.paths[last]}\n`];
    if (command === 'stripspace') return [0, '# x\n'];
    if (command === 'cat-file') return [0, 'missing\n'];
    if (command === 'stash') return [0, this.stashes.map((each) => `1\0${each}\n`).join('')];
    if (command !== 'status') throw new Error(`git ${command} is not scripted.`);
    if (this.failure) return [128, '', this.failure];
    const records = [
      '# branch.oid 0123456789abcdef',
      `# branch.head ${this.branch}`,
      ...this.untracked.map((path) => `? ${path}`),
      ...this.ignored.map((path) => `! ${path}`),
    ];
    return [0, records.map((record) => `${record}\0`).join('')];
  }
}
