// The allow list: all that the HTML in a file may put on the screen.
import createPurifier from 'dompurify';

const TAGS =
  `a abbr b bdi bdo blockquote br caption center cite code col colgroup dd del details dfn
  div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p picture pre q rp rt
  ruby s samp section small source span strike strong sub summary sup table tbody td tfoot th thead
  time tr tt u ul var wbr`.split(/\s+/);
const ATTRIBUTES =
  `align alt colspan dir height href lang media open reversed rowspan scope span start
  title type valign value width data-footnotes data-front-matter data-line data-task`.split(/\s+/);
/** These would fetch something or name a global, so their values live on as `data-id` and so on. */
const RENAMED_ATTRIBUTES = ['id', 'name', 'src', 'srcset'];

/** Nothing in the result runs, loads or is styled by itself, in whichever document it is put. */
export function sanitise(html: string): DocumentFragment {
  const purifier = createPurifier(window);
  const dataAttributes = RENAMED_ATTRIBUTES.map((name) => `data-${name}`);
  purifier.addHook('beforeSanitizeAttributes', (node) => {
    // A form is on its way out, and the names of its fields may hide its methods.
    if (!(node instanceof HTMLElement) || node instanceof HTMLFormElement) return;
    for (const name of RENAMED_ATTRIBUTES) {
      const value = node.getAttribute(name);
      if (value !== null) node.setAttribute(`data-${name}`, value);
    }
  });
  const clean = purifier.sanitize(html, {
    ALLOWED_TAGS: TAGS,
    ALLOWED_ATTR: [...ATTRIBUTES, ...dataAttributes],
    ADD_URI_SAFE_ATTR: dataAttributes,
    ALLOW_ARIA_ATTR: false,
    ALLOW_DATA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  });
  return clean ?? new DocumentFragment();
}
