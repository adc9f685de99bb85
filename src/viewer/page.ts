import { policy, script, style } from '#viewer-bundle';
import { describe, GeometryError } from '../../kernel/errors.js';
import { HyperbolicVoronoi } from '../api/hyperbolic-voronoi.js';
import { checkLabels, readView, requirePlane, type SvgOptions, VIEWS, type View } from '../render/options.js';
import { defaultView } from '../render/scene/home.js';
import { escapeMarkup } from '../render/svg/escape.js';
import { pageData } from './page-data.js';

export type HtmlOptions = Pick<SvgOptions, 'view' | 'labels' | 'title'>;

const VIEW_NAMES: Record<View, string> = {
  poincare: 'Poincaré',
  klein: 'Klein',
  halfspace: 'Half-plane',
  power: 'Power',
};

/**
 * One self-contained page that rebuilds a diagram from its exact rows, to be explored and edited offline.
 * @throws GeometryError if the dimension is not 2 or an option is bad
 * @example
 * writeFileSync('cells.html', toHtml(hyperbolicVoronoi(points, { model: 'poincare' }), { labels, title: 'Animals' }));
 */
export function toHtml(result: HyperbolicVoronoi, options: HtmlOptions = {}): string {
  if (!(result instanceof HyperbolicVoronoi)) {
    const reason = `a page needs the result of hyperbolicVoronoi, got ${describe(result)}`;
    throw new GeometryError('bad-shape', `${reason}; a triangulation can be drawn as SVG`);
  }
  const diagram = HyperbolicVoronoi.viewOf(result);
  requirePlane(diagram.dimension);
  checkLabels(options.labels);
  const data = pageData(diagram, readView(options.view ?? defaultView(diagram)), options.labels);
  // With no "<" in it, no label can end the element or open a comment.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  const title = escapeMarkup(String(options.title ?? 'Hyperbolic Voronoi diagram'));
  const views = VIEWS.map(
    (view) => `<label><input type="radio" name="view" value="${view}">${VIEW_NAMES[view]}</label>`,
  );
  const layers = ['Cells', 'Walls', 'Edges', 'Sites', 'Labels'].map(
    (name) => `<label><input type="checkbox" id="${name.toLowerCase()}" checked>${name}</label>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${style}</style>
</head>
<body>
<header>
<h1>${title}</h1>
<form id="controls" autocomplete="off">
<fieldset id="views" aria-label="View">${views.join('')}</fieldset>
<fieldset id="layers" aria-label="Layers">${layers.join('')}</fieldset>
<input id="find" type="search" list="matches" placeholder="Find a label or #index" aria-label="Find a label or #index">
<datalist id="matches"></datalist>
<button id="reset" type="button">Reset view</button>
<button id="save" type="button">Save SVG</button>
</form>
</header>
<main>
<canvas id="picture"></canvas>
<canvas id="overlay" tabindex="0" aria-label="The diagram. Arrow keys move; plus and minus zoom."></canvas>
<div id="tooltip" role="tooltip" hidden></div>
</main>
<footer>
<span id="summary">Building the diagram…<noscript> This page needs JavaScript.</noscript></span>
<span id="message" role="status"></span>
<span id="hint">Drag to move · scroll to zoom · click to add a site, or on a site to remove it</span>
</footer>
<script type="application/json" id="data">${json}</script>
<script>${script}</script>
</body>
</html>
`;
}
