import { byId } from './dom.js';

const ZOOM_PER_CLICK = 1.5;
const ZOOM_PER_NOTCH = 1.25;
/** As a share of the scale at which the whole picture fits. */
const SMALLEST_SCALE = 0.5;
/** A pointer that moves no further than this has clicked, not dragged. */
const CLICK_SLACK_PIXELS = 4;
const KEY_STEP_PIXELS = 40;
/** With Shift. */
const FINE_STEP_PIXELS = 4;
const REST_MILLISECONDS = 200;

/** @type {Record<string, Point | undefined>} */
const ARROWS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/**
 * Moves and zooms the page's #stage within its #view, by pointer and by keys. Places are in the picture's units.
 * The stage's `--pixel` is the length of a pixel in those, for marks that keep their size.
 */
export class Viewer {
  view = byId('view');
  stage = byId('stage');

  /** The point in the middle of the view, and the pixels to a unit. */
  camera = { x: 0, y: 0, scale: 1 };

  /** Unless the whole picture fits at more. */
  largestScale = 3;

  /**
   * What Fit shows; null for the whole picture.
   * @type {Box | null}
   */
  home = null;

  /**
   * Enter clicks the middle of the view.
   * @type {(point: Point, event: MouseEvent | KeyboardEvent) => void}
   */
  onClick = () => {};

  /**
   * The pointer has moved, or keys have moved the middle of the view.
   * @type {(point: Point, event: MouseEvent | KeyboardEvent) => void}
   */
  onPoint = () => {};

  /** Whether it has not been moved since it showed its home. */
  isFitted = true;

  #size = { width: 1, height: 1 };
  #restTimer = 0;

  constructor() {
    this.#wireDragging();
    this.view.addEventListener('wheel', event => this.#zoomByWheel(event), { passive: false });
    this.view.addEventListener('keydown', event => this.#takeKey(event));
    this.view.addEventListener('focus', () => this.#showCross(this.view.matches(':focus-visible')));
    byId('zoom-in').onclick = () => this.zoom(ZOOM_PER_CLICK);
    byId('zoom-out').onclick = () => this.zoom(1 / ZOOM_PER_CLICK);
    byId('zoom-all').onclick = () => this.fit();
    new ResizeObserver(() => this.isFitted ? this.fit() : this.zoom(1)).observe(this.view);
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  setSize(width, height) {
    this.#size = { width, height };
    this.fit();
    this.#rest();
  }

  /**
   * The scale at which something just fits the view.
   * @param {{ width: number, height: number }} size
   */
  scaleFor({ width, height } = this.#size) {
    return Math.min(this.view.clientWidth / width, this.view.clientHeight / height);
  }

  fit() {
    const box = this.home ?? { x: 0, y: 0, ...this.#size };
    this.look({ x: box.x + box.width / 2, y: box.y + box.height / 2 }, this.scaleFor(box));
    this.isFitted = true;
  }

  /**
   * While it moves, the browser shifts a bitmap of the plan; it is drawn sharp again once it rests.
   * @param {Point} middle
   * @param {number} wantedScale
   */
  look({ x, y }, wantedScale) {
    const whole = this.scaleFor();
    const scale = Math.min(Math.max(wantedScale, whole * SMALLEST_SCALE), Math.max(whole, this.largestScale));
    Object.assign(this.camera, { x, y, scale });
    this.isFitted = false;

    const { style, classList } = this.stage;
    const left = this.view.clientWidth / 2 - x * scale;
    const top = this.view.clientHeight / 2 - y * scale;
    style.width = `${this.#size.width * whole}px`;
    style.height = `${this.#size.height * whole}px`;
    style.transform = `translate(${left}px, ${top}px) scale(${scale / whole})`;

    classList.add('moving');
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => this.#rest(), REST_MILLISECONDS);
  }

  /**
   * @param {number} factor
   * @param {Point} fixed The point that stays where it is in the view.
   */
  zoom(factor, fixed = { ...this.camera }) {
    const before = { ...this.camera };
    this.look(before, before.scale * factor);
    const shrink = before.scale / this.camera.scale;
    const x = fixed.x + (before.x - fixed.x) * shrink;
    const y = fixed.y + (before.y - fixed.y) * shrink;
    this.look({ x, y }, this.camera.scale);
  }

  #rest() {
    this.stage.classList.remove('moving');
    this.stage.style.setProperty('--pixel', `${1 / this.camera.scale}px`);
  }

  /** @param {MouseEvent} event */
  #pointOf(event) {
    const box = this.view.getBoundingClientRect();
    return {
      x: this.camera.x + (event.clientX - box.left - box.width / 2) / this.camera.scale,
      y: this.camera.y + (event.clientY - box.top - box.height / 2) / this.camera.scale,
    };
  }

  /**
   * @param {Point} from
   * @param {Point} pixels
   */
  #shift(from, pixels) {
    const { scale } = this.camera;
    this.look({ x: from.x + pixels.x / scale, y: from.y + pixels.y / scale }, scale);
  }

  /**
   * Buttons that lie over the plan keep their own events.
   * @param {Event} event
   */
  #isOnPlan(event) {
    return event.target === this.view || event.target === this.stage;
  }

  /** @param {boolean} isShown It is only for someone who works by keys. */
  #showCross(isShown) {
    this.view.classList.toggle('by-keys', isShown);
  }

  /** @param {WheelEvent} event */
  #zoomByWheel(event) {
    event.preventDefault();
    if (event.deltaY) this.zoom(event.deltaY < 0 ? ZOOM_PER_NOTCH : 1 / ZOOM_PER_NOTCH, this.#pointOf(event));
  }

  /** @param {KeyboardEvent} event */
  #takeKey(event) {
    if (!this.#isOnPlan(event) || event.ctrlKey || event.metaKey) return;
    const arrow = ARROWS[event.key];
    const step = event.shiftKey ? FINE_STEP_PIXELS : KEY_STEP_PIXELS;
    if (arrow) this.#shift(this.camera, { x: arrow.x * step, y: arrow.y * step });
    else if (event.key === '+' || event.key === '=') this.zoom(ZOOM_PER_CLICK);
    else if (event.key === '-') this.zoom(1 / ZOOM_PER_CLICK);
    else if (event.key === '0') this.fit();
    else if (event.key !== 'Enter') return;

    event.preventDefault();
    this.#showCross(true);
    const middle = { x: this.camera.x, y: this.camera.y };
    if (event.key === 'Enter') this.onClick(middle, event);
    else this.onPoint(middle, event);
  }

  #wireDragging() {
    /** @type {{ middle: Point, from: PointerEvent, moved: boolean } | null} */
    let drag = null;
    this.view.addEventListener('pointerdown', event => {
      if (!this.#isOnPlan(event)) return;
      drag = { middle: { ...this.camera }, from: event, moved: false };
      this.view.setPointerCapture(event.pointerId);
    });
    this.view.addEventListener('pointermove', event => {
      this.#showCross(false);
      if (!drag) {
        if (this.#isOnPlan(event)) this.onPoint(this.#pointOf(event), event);
        return;
      }
      const back = { x: drag.from.clientX - event.clientX, y: drag.from.clientY - event.clientY };
      drag.moved ||= Math.hypot(back.x, back.y) > CLICK_SLACK_PIXELS;
      if (drag.moved) this.#shift(drag.middle, back);
    });
    this.view.addEventListener('pointerup', event => {
      if (drag && !drag.moved && event.button === 0) this.onClick(this.#pointOf(event), event);
      drag = null;
    });
    this.view.addEventListener('pointercancel', () => drag = null);
  }
}
