// The same tree of stacks in dockview and in Lumino: columns, each of so many rows.
import { MessageLoop } from '@lumino/messaging';
import { DockPanel, Widget } from '@lumino/widgets';
import '@lumino/widgets/style/index.css';
// Only this build of it brings its styles.
import {
  createDockview,
  themeLight,
} from '../../../node_modules/dockview-core/dist/dockview-core.js';

const content = () => Object.assign(document.createElement('div'), { textContent: 'content' });

function lumino(host, columns, rows) {
  const dock = new DockPanel();
  const stack = () => ({
    type: 'tab-area',
    currentIndex: 0,
    widgets: [new Widget({ node: content() })],
  });
  const split = (orientation, count, child) => ({
    type: 'split-area',
    orientation,
    sizes: Array(count).fill(1),
    children: Array.from({ length: count }, child),
  });
  dock.restoreLayout({ main: split('horizontal', columns, () => split('vertical', rows, stack)) });
  for (const widget of dock.widgets())
    Object.assign(widget.title, { label: 'Part', closable: true });
  dock.node.style.cssText = 'width: 100%; height: 100%';
  Widget.attach(dock, host);
  return () =>
    MessageLoop.sendMessage(dock, new Widget.ResizeMessage(host.offsetWidth, host.offsetHeight));
}

function dockview(host, columns, rows) {
  const dock = createDockview(host, {
    theme: themeLight,
    disableAutoResizing: true,
    createComponent: () => ({ element: content(), init() {} }),
  });
  dock.layout(host.offsetWidth, host.offsetHeight);
  const add = (id, position) =>
    dock.addPanel({
      id,
      title: 'Part',
      component: 'part',
      position,
      minimumWidth: 60,
      minimumHeight: 32,
    });
  for (let column = 0; column < columns; column++) add(`${column} 0`, { direction: 'right' });
  for (let column = 0; column < columns; column++) {
    for (let row = 1; row < rows; row++)
      add(`${column} ${row}`, { referencePanel: `${column} ${row - 1}`, direction: 'below' });
  }
  return () => dock.layout(host.offsetWidth, host.offsetHeight);
}

globalThis.build = (name, columns, rows) => {
  const host = document.body.appendChild(document.createElement('div'));
  host.id = 'host';
  host.style.cssText = 'position: relative; width: 1800px; height: 1000px';
  globalThis.layOut = { lumino, dockview }[name](host, columns, rows);
};
