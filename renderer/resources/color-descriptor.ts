import { canvasOf, pixelsOf } from './pixels';
import { DeviceResourceDescriptor } from './resource-descriptor';

/**
 * A colour that was created from a {@link ColorDescriptor}. Each channel, including `alpha`, runs
 * from 0 to 255.
 */
export interface Color {
  /** The colour as a CSS value. */
  readonly css: string;
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
  isDisposed(): boolean;
}

const live = new WeakSet<Color>();

/**
 * A description of a fixed colour, from which {@link ResourceManager.createColor} creates a
 * {@link Color}.
 */
export class ColorDescriptor extends DeviceResourceDescriptor<Color> {
  readonly #css: string;

  private constructor(css: string) {
    super();
    this.#css = css;
  }

  /**
   * Describes a CSS colour, such as `teal` or `#0a7`. Creating the colour fails if the value is not
   * valid or uses a CSS variable.
   */
  static createFrom(css: string): ColorDescriptor {
    return new ColorDescriptor(css);
  }

  override getKey(): string {
    return `color ${this.#css}`;
  }

  async createResource(): Promise<Color> {
    const css = this.#css;
    if (!CSS.supports('color', css) || css.includes('var('))
      throw new Error(`"${css}" is not a fixed colour.`);
    const context = canvasOf(1, 1);
    context.fillStyle = css;
    context.fillRect(0, 0, 1, 1);
    const [red = 0, green = 0, blue = 0, alpha = 0] = pixelsOf(context).data;
    const color: Color = { css, red, green, blue, alpha, isDisposed: () => !live.has(color) };
    live.add(color);
    return color;
  }

  destroyResource(color: Color): void {
    live.delete(color);
  }
}
