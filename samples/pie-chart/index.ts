import { element } from 'mullion';

const COLORS = ['function', 'string', 'number', 'keyword', 'type', 'property'];

export class PieChart {
  draw(values: readonly number[]) {
    const total = values.reduce((sum, value) => sum + value, 0);
    let end = 0;
    const slices = values.map((value, index) => {
      end += value / total;
      return `var(--m-code-${COLORS[index % COLORS.length]}) 0 ${end}turn`;
    });
    const pie = element('div', { role: 'img', 'aria-label': 'Pie chart' });
    pie.style.cssText =
      'max-width: 100%; max-height: 100%; aspect-ratio: 1; margin: auto; border-radius: 50%';
    pie.style.background = `conic-gradient(${slices.join()})`;
    return pie;
  }
}
