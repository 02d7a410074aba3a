// Pan and zoom, by mouse, wheel and touch. The page joins the scripts of this folder into one module.
/* global requestAnimationFrame, ResizeObserver */

const CLOSEST = 3;
/** A pointer that moves less than this many pixels has clicked. */
const CLICK_SLACK = 4;

export class Camera {
  #pointers = new Map();
  #travelled = 0;
  #isDue = false;

  /** `onChange` gets the rectangle in sight and the scale. `onClick` gets the element under a pointer that did not drag. */
  constructor(canvas, { onChange, onClick }) {
    Object.assign(this, { canvas, onChange, svg: canvas.querySelector('svg') });
    const { x, y, width, height } = this.svg.viewBox.baseVal;
    this.whole = { x, y, width, height };
    this.fit(this.whole);
    new ResizeObserver(() => this.#draw()).observe(canvas);

    canvas.addEventListener('wheel', (event) => this.#wheel(event), { passive: false });
    canvas.addEventListener('pointerdown', (event) => {
      if (event.button !== 0) return;
      if (this.#pointers.size === 0) this.#travelled = 0;
      this.#pointers.set(event.pointerId, { x: event.clientX, y: event.clientY, target: event.target });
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
  fit({ x, y, width, height }) {
    this.scale = this.#scaleFor({ width, height });
    this.x = x + (width - this.canvas.clientWidth / this.scale) / 2;
    this.y = y + (height - this.canvas.clientHeight / this.scale) / 2;
    this.#draw();
  }

  pan(right, down) {
    this.x -= right / this.scale;
    this.y -= down / this.scale;
    this.#draw();
  }

  /** What is at `client` on the screen, or else in the middle, stays there. */
  zoom(factor, client) {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const [x, y] = client ? [client.x - left, client.y - top] : [width / 2, height / 2];
    this.pan(-x, -y);
    this.scale = Math.min(Math.max(this.scale * factor, this.#scaleFor(this.whole) / 2), CLOSEST);
    this.pan(x, y);
  }

  #scaleFor({ width, height }) {
    return Math.min(this.canvas.clientWidth / width, this.canvas.clientHeight / height, 1) || 1;
  }

  #wheel(event) {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30);
    // A pinch on a touchpad arrives as small steps with the control key.
    this.zoom(Math.exp(-pixels * (event.ctrlKey ? 0.01 : 0.002)), { x: event.clientX, y: event.clientY });
  }

  #drag({ pointerId, clientX: x, clientY: y }) {
    const before = this.#pointers.get(pointerId);
    if (!before) return;
    const other = [...this.#pointers.values()].find((pointer) => pointer !== before);
    const distanceTo = (point) => Math.hypot(point.x - other.x, point.y - other.y) || 1;
    if (other) this.zoom(distanceTo({ x, y }) / distanceTo(before), other);
    else this.pan(x - before.x, y - before.y);
    this.#travelled += Math.hypot(x - before.x, y - before.y);
    Object.assign(before, { x, y });
  }

  #draw() {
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
