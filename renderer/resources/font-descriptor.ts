import { element, uniqueId } from '../platform/dom';
import { DeviceResourceDescriptor } from './resource-descriptor';

export interface FontData {
  /** A CSS font family. With a `url`, it is what shows if that file cannot be loaded. */
  family: string;
  /** In CSS pixels. */
  size: number;
  weight?: number;
  italic?: boolean;
  /** A font file, such as `bundle.getEntry('fonts/lcd.woff2')`. */
  url?: string;
}

export interface Font {
  /** For the CSS property `font`. */
  readonly css: string;
  isDisposed(): boolean;
}

/** Each live font, with the rule that loads its file. A rule in the head reaches every window. */
const rules = new WeakMap<Font, HTMLStyleElement | undefined>();

export class FontDescriptor extends DeviceResourceDescriptor<Font> {
  readonly #data: FontData;

  private constructor({ family, size, weight = 400, italic = false, url }: FontData) {
    super();
    this.#data = { family, size, weight, italic, url };
  }

  static createFrom(data: FontData): FontDescriptor {
    return new FontDescriptor(data);
  }

  override getKey(): string {
    return `font ${JSON.stringify(this.#data)}`;
  }

  async createResource(): Promise<Font> {
    const { family, size, weight, italic, url } = this.#data;
    const name = uniqueId();
    const css = `${italic ? 'italic ' : ''}${weight} ${size}px ${url ? `${name}, ` : ''}${family}`;
    if (!CSS.supports('font', css)) throw new Error(`"${css}" is not a font.`);
    const font: Font = { css, isDisposed: () => !rules.has(font) };
    rules.set(font, undefined);
    if (url) {
      const rule = element(
        'style',
        {},
        `@font-face { font-family: ${name}; src: url(${JSON.stringify(url)}); }`,
      );
      rules.set(font, document.head.appendChild(rule));
      await document.fonts.load(css).catch(() => undefined);
    }
    return font;
  }

  destroyResource(font: Font): void {
    rules.get(font)?.remove();
    rules.delete(font);
  }
}
