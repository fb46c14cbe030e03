/** So that a scroll seldom shows a carousel before it has heard of coming near. */
const NEAR = { rootMargin: '50%' };

/** Knows whether an element is far from the screen. */
export class ScreenWatch {
  /** False for as long as it is not known. */
  isFar = false;
  private observer?: IntersectionObserver;
  private element?: Element;

  constructor(private readonly onNear: () => void) {}

  /** Replaces the element. With none, it stops. */
  follow(element?: Element): void {
    if (element === this.element) return;
    this.observer?.disconnect();
    this.element = element;
    this.isFar = false;
    if (!element) return;
    this.observer = new IntersectionObserver((entries) => {
      this.isFar = !entries.at(-1)?.isIntersecting;
      if (!this.isFar) this.onNear();
    }, NEAR);
    this.observer.observe(element);
  }
}
