// Pan and zoom, by mouse, wheel and touch. The page joins the scripts of this folder into one module.

const CLOSEST = 3;
/** The pixels left free around what is fitted, since names reach beyond their boxes when zoomed out. */
const RIM = 20;
/** A pointer that moves less than this many pixels has clicked. */
const CLICK_SLACK = 4;

interface Point {
  x: number;
  y: number;
}

interface Size {
  width: number;
  height: number;
}

export type Rectangle = Point & Size;

interface Listeners {
  /** Gets the rectangle in sight and the scale. */
  onChange: (sight: Rectangle, scale: number) => void;
  /** Gets the element under a pointer that did not drag. */
  onClick: (target: Element) => void;
}

export class Camera {
  declare readonly whole: Rectangle;
  declare private readonly canvas: HTMLElement;
  declare private readonly svg: SVGSVGElement;
  declare private readonly onChange: Listeners['onChange'];
  declare private x: number;
  declare private y: number;
  declare private scale: number;
  #pointers = new Map<number, Point & { target: Element }>();
  #travelled = 0;
  #isDue = false;

  constructor(canvas: HTMLElement, { onChange, onClick }: Listeners) {
    Object.assign(this, { canvas, onChange, svg: canvas.querySelector('svg') });
    const { x, y, width, height } = this.svg.viewBox.baseVal;
    this.whole = { x, y, width, height };
    this.fit(this.whole);
    new ResizeObserver(() => this.#draw()).observe(canvas);

    canvas.addEventListener('wheel', (event) => this.#wheel(event), { passive: false });
    canvas.addEventListener('pointerdown', (event) => {
      if (event.button !== 0) return;
      if (this.#pointers.size === 0) this.#travelled = 0;
      this.#pointers.set(event.pointerId, { x: event.clientX, y: event.clientY, target: event.target as Element });
      canvas.setPointerCapture(event.pointerId);
    });
    canvas.addEventListener('pointermove', (event) => this.#drag(event));
    canvas.addEventListener('pointercancel', ({ pointerId }) => this.#pointers.delete(pointerId));
    canvas.addEventListener('pointerup', ({ pointerId }) => {
      const pointer = this.#pointers.get(pointerId);
      this.#pointers.delete(pointerId);
      if (pointer && this.#travelled < CLICK_SLACK) onClick(pointer.target);
    });
  }

  /** Centres a rectangle, as large as fits, but never above its natural size. */
  fit({ x, y, width, height }: Rectangle): void {
    this.scale = this.#scaleFor({ width, height });
    this.x = x + (width - this.canvas.clientWidth / this.scale) / 2;
    this.y = y + (height - this.canvas.clientHeight / this.scale) / 2;
    this.#draw();
  }

  pan(right: number, down: number): void {
    this.x -= right / this.scale;
    this.y -= down / this.scale;
    this.#draw();
  }

  /** What is at `client` on the screen, or else in the middle, stays there. */
  zoom(factor: number, client?: Point): void {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const [x, y] = client ? [client.x - left, client.y - top] : [width / 2, height / 2];
    this.pan(-x, -y);
    this.scale = Math.min(Math.max(this.scale * factor, this.#scaleFor(this.whole) / 2), CLOSEST);
    this.pan(x, y);
  }

  #scaleFor({ width, height }: Size): number {
    const { clientWidth, clientHeight } = this.canvas;
    const scale = Math.min((clientWidth - 2 * RIM) / width, (clientHeight - 2 * RIM) / height, 1);
    return scale > 0 ? scale : 1;
  }

  #wheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30);
    // A pinch on a touchpad arrives as small steps with the control key.
    this.zoom(Math.exp(-pixels * (event.ctrlKey ? 0.01 : 0.002)), { x: event.clientX, y: event.clientY });
  }

  #drag({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    const before = this.#pointers.get(pointerId);
    if (!before) return;
    const other = [...this.#pointers.values()].find((pointer) => pointer !== before);
    const distanceTo = (point: Point) => Math.hypot(point.x - other!.x, point.y - other!.y) || 1;
    if (other) this.zoom(distanceTo({ x, y }) / distanceTo(before), other);
    else this.pan(x - before.x, y - before.y);
    this.#travelled += Math.hypot(x - before.x, y - before.y);
    Object.assign(before, { x, y });
  }

  #draw(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      const { x, y, scale, canvas } = this;
      const [width, height] = [canvas.clientWidth / scale, canvas.clientHeight / scale];
      this.svg.setAttribute('viewBox', `${x} ${y} ${width} ${height}`);
      this.onChange({ x, y, width, height }, scale);
    });
  }
}
