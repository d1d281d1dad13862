// For each SVG that it loads as an image, the browser makes a whole document, which takes about two
// milliseconds. Most icons are a few plain shapes, and can be elements of the page instead.

const SHAPES = /^(g|path|circle|ellipse|rect|line|polyline|polygon)$/;
/** None of these can refer to anything else, or be referred to. */
const GEOMETRY =
  /^(d|points|[cr]?[xy][12]?|r|width|height|viewBox|transform|opacity|(fill|clip)-rule|stroke-[a-z]+|xmlns)$/;
const PAINT = /^(fill|stroke)$/;

const MAX_CACHED = 500;

/** A view that opens again has the same icons. */
// eslint-disable-next-line no-restricted-syntax -- It only remembers what a pure function gave.
const known = new Map<string, SVGSVGElement | undefined>();

/**
 * An element to clone. Undefined unless the SVG is only shapes in `currentColor`, with a view box and
 * a size in pixels.
 */
export function lineDrawingOf(svg: string): SVGSVGElement | undefined {
  if (known.size >= MAX_CACHED) known.clear();
  if (!known.has(svg)) known.set(svg, parse(svg));
  return known.get(svg);
}

function parse(svg: string): SVGSVGElement | undefined {
  // A template's content is inert, and needs no document of its own.
  const template = Object.assign(document.createElement('template'), { innerHTML: svg });
  const root = /<\/svg>\s*$/.test(svg) ? template.content.firstElementChild : null;
  const isSized = ['width', 'height'].every((name) => Number(root?.getAttribute(name)) > 0);
  if (!(root instanceof SVGSVGElement) || !isSized || !root.hasAttribute('viewBox'))
    return undefined;
  const inner = [...root.querySelectorAll('*')];
  if (!inner.every(({ localName }) => SHAPES.test(localName))) return undefined;
  for (const each of [root, ...inner]) {
    each.removeAttribute('class');
    if (![...each.attributes].every(isPlain)) return undefined;
    // The space between the shapes would count as text of whatever shows the icon.
    each.replaceChildren(...each.children);
  }
  return document.adoptNode(root);
}

const isPlain = ({ name, value }: Attr): boolean =>
  PAINT.test(name) ? value === 'none' || value === 'currentColor' : GEOMETRY.test(name);
