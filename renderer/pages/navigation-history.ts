import { DisposableStore } from '../../shared/base/disposable';
import { guarded } from '../../shared/base/unexpected-error';
import type { IEditorInput } from '../contracts/editor-input';
import { IPositionSource, type TextPosition } from '../contracts/part-interfaces';
import type { MovedInput } from '../workspace/file-mover';
import type { PageEditors } from './page-editors';
import type { PageParts } from './page-parts';
import type { LivePart } from './part-reference';

interface NavigationLocation {
  input: IEditorInput;
  editorId: string;
  key: string;
  position: TextPosition | undefined;
}

const KEPT = 50;
/** The cursor going this many lines at once has gone somewhere else. */
const FAR = 10;

/** The places where the user has been in a page's editors, for Back and Forward. */
export class NavigationHistory {
  private places: NavigationLocation[] = [];
  private index = -1;
  /** What the editors show on their way to a place is no place. */
  private activeNavigations = 0;
  private hasJumped = false;
  private followed: LivePart | undefined;
  private readonly following = new DisposableStore();

  constructor(
    private readonly parts: PageParts,
    private readonly editors: PageEditors,
  ) {
    parts.changed.add(() => this.follow());
    editors.opening.add((done, goesToPlace) => {
      this.hasJumped ||= goesToPlace && this.activeNavigations === 0;
      this.pauseFor(done);
    });
  }

  canGo(step: 1 | -1): boolean {
    return this.places[this.index + step] !== undefined;
  }

  /** Places whose file has gone are passed over. */
  async go(step: 1 | -1): Promise<void> {
    const place = this.places[this.index + step];
    if (!place) return;
    const { input, editorId, key, position } = place;
    if (!this.editors.find(input) && !(await input.exists())) {
      const current = this.places[this.index];
      this.places = this.places.filter((each) => each !== place);
      this.index = this.places.findIndex((each) => each === current);
      return this.go(step);
    }
    this.index = this.places.indexOf(place);
    this.activeNavigations++;
    try {
      await this.editors.open(input, { editorId, key, preview: true, selection: position });
    } finally {
      this.activeNavigations--;
      this.parts.changed.fire();
    }
  }

  followMove(moved: MovedInput): void {
    for (const place of this.places) place.input = moved(place.input) ?? place.input;
  }

  private pauseFor(done: Promise<unknown>): void {
    const resume = (): void => {
      this.activeNavigations--;
      this.note();
    };
    this.activeNavigations++;
    done.then(resume, resume);
  }

  private follow(): void {
    const live = this.parts.activeEditor?.live;
    if (live === this.followed) return;
    this.followed = live;
    this.following.clear();
    const listening = guarded(() =>
      live?.site.getAdapter(IPositionSource)?.onDidChangePosition(() => this.note()),
    );
    if (listening) this.following.add(listening);
    this.note();
  }

  private note(): void {
    const editor = this.parts.activeEditor;
    if (this.activeNavigations > 0 || !editor?.live || !editor.input) return;
    const { input, key, live } = editor;
    const position = guarded(() => live.site.getAdapter(IPositionSource)?.getPosition());
    const current = this.places[this.index];
    const distance =
      position && current?.position ? Math.abs(position.line - current.position.line) : 0;
    const stays =
      current &&
      guarded(() => input.equals(current.input)) &&
      distance < (this.hasJumped ? 1 : FAR);
    this.hasJumped = false;
    if (stays) {
      Object.assign(current, { key, position: position ?? current.position });
      return;
    }
    this.places = [
      ...this.places.slice(0, this.index + 1),
      { input, key, editorId: editor.getId(), position },
    ].slice(-KEPT);
    this.index = this.places.length - 1;
    this.parts.changed.fire();
  }
}
