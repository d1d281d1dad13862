import type { Product } from '../../shared/manifests/product';
import type { WrittenProduct } from './product-schema';

/** What build/make-app.mjs is given. All that it names is there and checked. */
export interface PackagingJob {
  product: Product;
  /** For its name, its description and the names of its file types: the text in each language that has another. */
  translations: Record<string, Record<string, string>>;
  /** The folder that Electron runs, and one that holds `<size>x<size>.png`. */
  app: string;
  icons: string;
  output: string;
  isUnpacked: boolean;
  /** It gets the paths of what has been made, as a JSON list. */
  resultFile: string;
  signing: NonNullable<WrittenProduct['signing']>;
  licenceFile?: string;
  category: { linux: string; mac: string };
  /** Each has a media type. `isOwn`: the system has yet to learn of it. */
  fileTypes: { name: string; extensions: string[]; mimeTypes: string[]; isOwn: boolean }[];
}
