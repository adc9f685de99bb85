import { GeometryError } from '../../../kernel/errors.js';
import { pointAt } from '../../render/figure/hyperbolic.js';
import type { View } from '../../render/options.js';
import type { Atlas } from './atlas.js';
import { Camera } from './camera.js';
import { counted, download, element } from './dom.js';
import type { Gestures, Pixel } from './gestures.js';
import { Highlight } from './highlight.js';
import { Screen } from './screen.js';

/** Milliseconds without movement after which the picture is drawn in full. */
const PAUSE = 150;

/** What each gesture and control does, and when to draw. */
export class Viewer implements Gestures {
  private readonly atlas: Atlas;
  private readonly camera: Camera;
  private readonly screen: Screen;
  /** Unset while the picture moves. */
  private highlight: Highlight | undefined;
  private pointer: Pixel | undefined;
  private found: number | undefined;
  private isGliding = false;
  /** A full picture of a large diagram would stall a drag that only paused. */
  private isHeld = false;
  private frame = 0;
  private pause = 0;

  constructor(atlas: Atlas, view: View) {
    this.atlas = atlas;
    this.camera = new Camera(atlas, view);
    this.screen = new Screen(atlas, this.camera);
  }

  redraw(): void {
    const { scene, diagram } = this.atlas;
    this.cancelDrawing();
    this.highlight = new Highlight(this.atlas, this.screen.paintStill());
    this.hover(this.pointer);
    const counts = `${counted(scene.sites.length, 'site')} · ${counted(scene.edges.length / 2, 'edge')}`;
    element('summary').textContent = `${counts} · ${diagram.space.model}, curvature ${diagram.space.curvature}`;
    document.body.ariaBusy = 'false';
  }

  show(view: View): void {
    this.camera.view = view;
    this.redraw();
  }

  reset(): void {
    this.found = undefined;
    this.camera.reset();
    this.redraw();
  }

  save(): void {
    download(`diagram-${this.camera.view}.svg`, 'image/svg+xml', this.screen.svg());
  }

  /** The same text again goes on to the next match. */
  find(text: string): void {
    const matches = this.atlas.search(text);
    if (matches.length === 0) {
      say(text.trim() && `Nothing matches “${text}”.`);
      return;
    }
    const at = (matches.indexOf(this.found ?? -1) + 1) % matches.length;
    this.found = matches[at];
    say(`Found ${this.atlas.nameOf(this.found)}${matches.length > 1 ? `, match ${at + 1} of ${matches.length}` : ''}.`);
    this.isGliding = true;
    this.moved();
  }

  drag(from: Pixel, to: Pixel): void {
    const [start, end] = [from, to].map((pixel) => pointAt(this.screen.projection, ...pixel));
    if (!start || !end) return;
    this.found = undefined;
    this.isHeld = true;
    this.camera.drag(start, end);
    this.moved();
  }

  release(): void {
    if (this.isHeld) this.moved();
    this.isHeld = false;
  }

  step(x: number, y: number): void {
    const length = 0.1 / this.camera.zoom;
    this.found = undefined;
    this.camera.drag([x * length, y * length], [0, 0]);
    this.moved();
  }

  magnify(factor: number): void {
    this.camera.magnify(factor);
    this.moved();
  }

  hover(at?: Pixel): void {
    const { highlight, found } = this;
    this.pointer = at;
    if (!highlight) return;
    const dot = at && this.dotAt(at);
    const site = at && (dot ?? highlight.cellAt(at));
    element('overlay').classList.toggle('on-site', dot !== undefined);
    if (site !== undefined) highlight.show(site, at);
    else highlight.show(found === undefined ? undefined : this.atlas.diagram.kept(found));
  }

  click(at: Pixel): void {
    if (!this.highlight) this.redraw();
    const [dot, point] = [this.dotAt(at), pointAt(this.screen.projection, ...at)];
    this.found = undefined;
    try {
      if (dot !== undefined) {
        this.atlas.remove(dot);
        say(`Removed ${this.atlas.nameOf(dot)}.`);
      } else if (point) {
        const { site, row } = this.atlas.insert(this.camera.exactPoint(point));
        say(`Added ${this.atlas.nameOf(site)} at (${row.join(', ')}).`);
      }
    } catch (error) {
      if (!(error instanceof GeometryError)) throw error;
      say(`No site was added: ${error.reason}.`);
    }
    this.redraw();
  }

  /** A dot that is not drawn cannot be pointed at. */
  private dotAt(at: Pixel): number | undefined {
    return element<HTMLInputElement>('sites').checked ? this.highlight?.dotAt(at) : undefined;
  }

  private moved(): void {
    this.highlight?.show(undefined);
    this.highlight = undefined;
    document.body.ariaBusy = 'true';
    clearTimeout(this.pause);
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      const share = matchMedia('(prefers-reduced-motion)').matches ? 1 : 0.3;
      this.isGliding &&= this.found !== undefined && !this.camera.approach(this.atlas.diagram.kept(this.found), share);
      this.screen.paintMoving();
      if (this.isGliding) this.moved();
      else if (!this.isHeld) this.pause = window.setTimeout(() => this.redraw(), PAUSE);
    });
  }

  private cancelDrawing(): void {
    cancelAnimationFrame(this.frame);
    clearTimeout(this.pause);
    this.frame = 0;
    this.isGliding = false;
  }
}

function say(message: string): void {
  Object.assign(element('message'), { textContent: message, title: message });
}
