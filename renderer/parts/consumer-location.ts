import { Composite } from '../components/composite';
import type { Consumer } from '../components/type-registry';
import type { IWorkbenchPage } from '../contracts/workbench';
import { PageBindings } from './page-bindings';

/** Undefined for a singleton. */
export const controlOf = ({ site }: Consumer): Composite | undefined => site?.get(Composite);

/** Undefined for what serves the whole workbench. */
export const pageOf = ({ site }: Consumer): IWorkbenchPage | undefined =>
  site?.get(PageBindings).boundPage(site.get(Composite));
