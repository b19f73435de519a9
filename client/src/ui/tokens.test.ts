import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';

const css = readFileSync(`${import.meta.dirname}/tokens.css`, 'utf8');

function luminance(token: string, theme: string): number {
  const pair = new RegExp(`--${token}: light-dark\\(#(?<light>\\w{6}), #(?<dark>\\w{6})\\)`).exec(css);
  const hex = pair?.groups?.[theme] ?? '';
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const channel = parseInt(hex.slice(index * 2, index * 2 + 2), 16) / 255;
    return sum + weight * (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
  }, 0);
}

describe.each(['light', 'dark'])('the %s theme', (theme) => {
  function expectContrast(front: string, back: string, ratio: number) {
    const shades = [front, back].map((token) => luminance(token, theme) + 0.05);
    expect(Math.max(...shades) / Math.min(...shades), `${front} on ${back}`).toBeGreaterThanOrEqual(ratio);
  }

  it('keeps text readable on every surface and tint', () => {
    const tones = ['accent', 'success', 'warning', 'danger', 'info'];
    for (const text of ['text', 'text-muted', ...tones]) {
      for (const surface of ['canvas', 'surface', 'surface-raised', 'surface-sunken']) {
        expectContrast(`color-${text}`, `color-${surface}`, 4.5);
      }
    }
    for (const tone of tones) {
      expectContrast(`color-${tone}`, `color-${tone}-soft`, 4.5);
      expectContrast('color-text-muted', `color-${tone}-soft`, 4.5);
    }
    expectContrast('color-on-accent', 'color-accent', 4.5);
    for (const text of ['on', 'accent-on', 'danger-on']) expectContrast(`color-${text}-inverse`, 'color-inverse', 4.5);
  });

  it('keeps controls and chart marks visible', () => {
    expectContrast('color-border-control', 'color-surface-raised', 3);
    for (const mark of ['bar', 'critical', 'done', 'link', 'paid', 'owed', 'expected', 1, 2, 3, 4, 5, 6]) {
      expectContrast(`chart-${mark}`, 'color-surface', 3);
    }
  });
});
