import { vi } from 'vitest';

const ROW_HEIGHT = 37;

/** jsdom lays nothing out. This gives every element a size and lets it scroll, for what draws only what is in view. */
export function stubLayout() {
  const [width, height] = [1200, 600];
  vi.spyOn(Element.prototype, 'clientWidth', 'get').mockReturnValue(width);
  vi.spyOn(Element.prototype, 'clientHeight', 'get').mockReturnValue(height);
  vi.spyOn(HTMLElement.prototype, 'offsetWidth', 'get').mockReturnValue(width);
  vi.spyOn(HTMLElement.prototype, 'offsetHeight', 'get').mockImplementation(function (this: HTMLElement) {
    return this.role === 'row' ? ROW_HEIGHT : height;
  });
  Element.prototype.scrollTo = function (this: Element, to?: ScrollToOptions | number) {
    if (typeof to !== 'object') return;
    this.scrollLeft = Math.max(to.left ?? this.scrollLeft, 0);
    this.scrollTop = Math.max(to.top ?? this.scrollTop, 0);
    this.dispatchEvent(new Event('scroll'));
  };
}
