import { readView } from '../../render/options.js';
import { MOST_SITES_WITH_EDGES } from '../../render/paint/paint.js';
import type { PageData } from '../page-data.js';
import { Atlas } from './atlas.js';
import { element } from './dom.js';
import { listen } from './gestures.js';
import { Viewer } from './viewer.js';

const MOST_SUGGESTIONS = 12;

function start(): void {
  const data: PageData = JSON.parse(element('data').textContent as string);
  const atlas = new Atlas(data);
  const viewer = new Viewer(atlas, data.view);
  const views = element<HTMLFormElement>('controls').elements.namedItem('view') as RadioNodeList;
  const find = element<HTMLInputElement>('find');
  views.value = data.view;
  element<HTMLInputElement>('edges').checked = atlas.scene.sites.length <= MOST_SITES_WITH_EDGES;
  Object.assign(element('labels'), { checked: Boolean(data.labels), disabled: !data.labels });

  listen(element('overlay'), viewer);
  element('views').addEventListener('change', () => viewer.show(readView(views.value)));
  element('layers').addEventListener('change', () => viewer.redraw());
  element('reset').addEventListener('click', () => viewer.reset());
  element('save').addEventListener('click', () => viewer.save());
  element('controls').addEventListener('submit', (event) => {
    event.preventDefault();
    viewer.find(find.value);
  });
  find.addEventListener('input', () => {
    const matches = atlas.search(find.value).slice(0, MOST_SUGGESTIONS);
    element('matches').replaceChildren(...matches.map((site) => new Option(undefined, atlas.nameOf(site))));
  });
  // It also fires once at the start.
  new ResizeObserver(() => viewer.redraw()).observe(element('picture'));
}

// The controls are painted before a large diagram is built.
setTimeout(() => {
  try {
    start();
  } catch (error) {
    element('summary').textContent = `The diagram could not be built: ${error}`;
    throw error;
  }
}, 20);
