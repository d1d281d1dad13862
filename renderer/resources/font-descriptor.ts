import { element, uniqueId } from '../platform/dom';
import { DeviceResourceDescriptor } from './resource-descriptor';

/** The properties of a font, for {@link FontDescriptor.createFrom}. */
export interface FontData {
  /**
   * A CSS font family. If there is a `url`, this is the fallback for when that file cannot be
   * loaded.
   */
  family: string;
  /** The size in CSS pixels. */
  size: number;
  /** A CSS font weight. The default is 400. */
  weight?: number;
  italic?: boolean;
  /** The URL of a font file, such as `bundle.getEntry('fonts/lcd.woff2')`. */
  url?: string;
}

/** A loaded font that was created from a {@link FontDescriptor}. It is usable in every window. */
export interface Font {
  /** The value for the CSS property `font`. */
  readonly css: string;
  isDisposed(): boolean;
}

/** Each live font, with the rule that loads its file. A rule in the head reaches every window. */
const rules = new WeakMap<Font, HTMLStyleElement | undefined>();

/**
 * A description of a font, from which {@link ResourceManager.createFont} creates a {@link Font}.
 */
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
