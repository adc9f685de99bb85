import { kleinFigure } from '../../render/figure/disks.js';
import type { Figure } from '../../render/figure/figure.js';
import { halfplaneReach } from '../../render/figure/halfplane.js';
import { hyperbolicFigure, type Projection } from '../../render/figure/hyperbolic.js';
import { powerDiskOn } from '../../render/figure/power.js';
import type { Layers } from '../../render/options.js';
import { gutterFor } from '../../render/paint/labels.js';
import { paint } from '../../render/paint/paint.js';
import type { Scene } from '../../render/scene/scene.js';
import { svgOf } from '../../render/svg/svg-context.js';
import type { Atlas } from './atlas.js';
import type { Camera } from './camera.js';
import { element, freshContext } from './dom.js';
import { Draft } from './draft.js';

/** With more sites, the power diagram beyond the rim takes too long to be rebuilt for every frame. */
const MOST_SITES_WITH_LIVE_POWER = 100;
const MOST_SITES_WITHOUT_DRAFT = 1000;

/** The picture on the page. */
export class Screen {
  private readonly canvas = element<HTMLCanvasElement>('picture');
  private readonly atlas: Atlas;
  private readonly camera: Camera;
  /** The layout follows the scene as it was first shown, so that nothing jumps during a journey. */
  private readonly firstScene: Scene;
  private readonly reach: readonly number[];
  private gutter = 0;
  /** Lasts for one movement, during which the canvas keeps its size. */
  private draft: Draft | undefined;

  constructor(atlas: Atlas, camera: Camera) {
    this.atlas = atlas;
    this.camera = camera;
    this.firstScene = atlas.scene;
    this.reach = halfplaneReach(atlas.scene);
  }

  get projection(): Projection {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const { view, zoom } = this.camera;
    return { view, reach: this.reach, stage: { width, height, zoom, gutter: this.gutter } };
  }

  /** Draws the whole picture. */
  paintStill(): Figure {
    const layers = this.layers();
    this.draft = undefined;
    this.gutter = gutterFor(this.firstScene, this.projection.stage, layers.labels);
    const figure = this.figure();
    paint(freshContext(this.canvas), figure, this.atlas.colours, layers);
    return figure;
  }

  /** Draws one frame of a movement. */
  paintMoving(): void {
    const { scene, colours } = this.atlas;
    const { view, stage } = this.projection;
    const isClipped = view === 'power' && scene.sites.length > MOST_SITES_WITH_LIVE_POWER;
    const figure = isClipped ? kleinFigure(scene, this.camera.motion, stage, powerDiskOn(stage)) : this.figure();
    const context = freshContext(this.canvas);
    if (scene.sites.length <= MOST_SITES_WITHOUT_DRAFT) {
      paint(context, figure, colours, this.layers());
      return;
    }
    this.draft ??= new Draft(this.canvas, devicePixelRatio);
    this.draft.paint(context, figure, colours, this.layers());
  }

  svg(): string {
    return svgOf(this.figure(), this.atlas.colours, { ...this.layers(), title: document.title });
  }

  private figure(): Figure {
    return hyperbolicFigure(this.atlas.scene, this.camera.motion, this.projection);
  }

  private layers(): Layers {
    const ids = ['cells', 'walls', 'edges', 'sites', 'labels'];
    const [cells, walls, edges, sites, labels] = ids.map((id) => element<HTMLInputElement>(id).checked);
    return { cells, walls, edges, sites, labels: labels ? this.atlas.labels : undefined };
  }
}
