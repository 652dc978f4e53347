/**
 * Zooming and panning by mouse, touch and keyboard. The wheel alone always scrolls the page, and so does a single
 * finger until the picture is zoomed in, so that it is never a trap on the way down.
 */

const MOST_ZOOM = 24;
/** Less than this is a rounding error, or too little to see. */
const LEAST_ZOOM = 1.01;
export const ZOOM_STEP: number = 1.6;
/** A point nearer than this share of the view to its edge has no room for its dot and name. */
const EDGE = 0.05;
const KEY_STEP = 60;
/** A press that travels farther than this is a drag, not a click. */
const SLACK = 5;

export class Camera {
  zoom: number = 1;
  /** The corner of the view, as a share of the whole picture. */
  left: number = 0;
  top: number = 0;
  private readonly pointers: Map<number, PointerEvent> = new Map();
  private travelled: number = 0;

  constructor(
    private readonly surface: HTMLElement,
    private readonly onMove: () => void,
  ) {
    surface.addEventListener('wheel', (event) => this.wheel(event), { passive: false });
    surface.addEventListener('keydown', (event) => this.key(event));
    surface.addEventListener('pointerdown', (event) => {
      surface.setPointerCapture(event.pointerId);
      this.pointers.set(event.pointerId, event);
      this.travelled = 0;
    });
    surface.addEventListener('pointermove', (event) => this.drag(event));
    surface.addEventListener('lostpointercapture', (event) => this.pointers.delete(event.pointerId));
    surface.addEventListener('click', (event) => this.travelled > SLACK && event.preventDefault(), { capture: true });
  }

  /** Keeps the point at (`x`, `y`), given as shares of the view, where it is. */
  zoomBy(factor: number, x: number = 0.5, y: number = 0.5): void {
    const before = this.zoom;
    this.zoom = factor <= 1 && before * factor < LEAST_ZOOM ? 1 : Math.min(MOST_ZOOM, before * factor);
    const shrunk = 1 / before - 1 / this.zoom;
    this.moveTo(this.left + x * shrunk, this.top + y * shrunk);
  }

  /** Brings a point of the picture into view, if it is not. */
  reveal(x: number, y: number): void {
    const span = 1 / this.zoom;
    const isInside = (offset: number): boolean => offset >= EDGE * span && offset <= (1 - EDGE) * span;
    if (!isInside(x - this.left) || !isInside(y - this.top)) this.moveTo(x - span / 2, y - span / 2);
  }

  private moveTo(left: number, top: number): void {
    const limit = 1 - 1 / this.zoom;
    this.left = Math.max(0, Math.min(limit, left));
    this.top = Math.max(0, Math.min(limit, top));
    this.surface.classList.toggle('zoomed', this.zoom > 1);
    this.onMove();
  }

  private panBy(right: number, down: number): void {
    const { clientWidth, clientHeight } = this.surface;
    this.moveTo(this.left + right / clientWidth / this.zoom, this.top + down / clientHeight / this.zoom);
  }

  private zoomAt(factor: number, { clientX, clientY }: MouseEvent): void {
    const { left, top, width, height } = this.surface.getBoundingClientRect();
    this.zoomBy(factor, (clientX - left) / width, (clientY - top) / height);
  }

  private wheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    this.zoomAt(Math.exp(-Math.max(-30, Math.min(30, event.deltaY)) / 100), event);
  }

  private drag(event: PointerEvent): void {
    const last = this.pointers.get(event.pointerId);
    if (!last) return;
    this.pointers.set(event.pointerId, event);
    const apart = (a: PointerEvent, b: PointerEvent): number =>
      Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    this.travelled += apart(event, last);
    const other = [...this.pointers.values()].find((pointer) => pointer !== event);
    if (other) this.zoomAt(apart(event, other) / Math.max(1, apart(last, other)), other);
    else this.panBy(last.clientX - event.clientX, last.clientY - event.clientY);
  }

  private key(event: KeyboardEvent): void {
    const actions: Record<string, (() => void) | undefined> = {
      '+': () => this.zoomBy(ZOOM_STEP),
      '=': () => this.zoomBy(ZOOM_STEP),
      '-': () => this.zoomBy(1 / ZOOM_STEP),
      '0': () => this.zoomBy(0),
      ArrowLeft: () => this.panBy(-KEY_STEP, 0),
      ArrowRight: () => this.panBy(KEY_STEP, 0),
      ArrowUp: () => this.panBy(0, -KEY_STEP),
      ArrowDown: () => this.panBy(0, KEY_STEP),
    };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }
}
