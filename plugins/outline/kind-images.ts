import classIcon from 'lucide-static/icons/box.svg';
import ruleIcon from 'lucide-static/icons/braces.svg';
import otherIcon from 'lucide-static/icons/circle-small.svg';
import headingIcon from 'lucide-static/icons/hash.svg';
import typeIcon from 'lucide-static/icons/shapes.svg';
import functionIcon from 'lucide-static/icons/square-function.svg';
import propertyIcon from 'lucide-static/icons/tag.svg';
import variableIcon from 'lucide-static/icons/variable.svg';
import { ImageDescriptor, type OutlineItem } from 'mullion';

const ICONS: Record<OutlineItem['kind'], string> = {
  heading: headingIcon,
  class: classIcon,
  function: functionIcon,
  property: propertyIcon,
  variable: variableIcon,
  type: typeIcon,
  rule: ruleIcon,
  other: otherIcon,
};
const IMAGES = new Map(
  Object.entries(ICONS).map(([kind, icon]) => [kind, ImageDescriptor.createFromURL(icon)]),
);

/** A plugin in plain JavaScript can name any kind. */
export const imageOf = (kind: string): ImageDescriptor | undefined =>
  IMAGES.get(kind) ?? IMAGES.get('other');
