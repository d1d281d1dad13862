import type { EditorState } from '@codemirror/state';
import { Errors, PatternWorker, t } from 'mullion';
import { snippetContext } from './context';
import type { Transform } from './parser';
import { applyTransform } from './transform';

/** Applies the transforms of one insertion or one move. After a failure, it warns once and leaves texts as they are. */
export class Transformer {
  private readonly worker = new PatternWorker();
  private hasFailed = false;

  constructor(private readonly state: EditorState) {}

  async apply(transform: Transform, text: string): Promise<string> {
    if (this.hasFailed) return text;
    try {
      return await applyTransform(transform, text, this.worker);
    } catch (error) {
      this.hasFailed = true;
      const message = t('The snippet’s transform /{pattern}/ was not applied. {cause}', {
        pattern: transform.pattern,
        cause: Errors.messageOf(error),
      });
      this.state.facet(snippetContext)?.warn(message);
      return text;
    }
  }

  dispose(): void {
    this.worker.dispose();
  }
}
