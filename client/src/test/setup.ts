import '@testing-library/jest-dom/vitest';
import { cleanup, configure } from '@testing-library/react';
import { afterEach, beforeEach } from 'vitest';
import { forgetMemory } from '@/features/outbox/shelf';
import { activateLanguage, withAllTexts } from '@/i18n';
import { expiredLogin, serverReachable } from '@/lib/connection';
import { toasts } from '@/ui/toast';
import { FakeEventSource } from './FakeEventSource';
import { stubApi } from './stubApi';

configure({ asyncUtilTimeout: 10_000 });

// jsdom lays nothing out, and lacks what depends on layout.
const nothing = () => undefined;
Object.assign(window, {
  EventSource: FakeEventSource,
  scrollTo: nothing,
  matchMedia: () => ({ matches: false, addEventListener: nothing, removeEventListener: nothing }),
  ResizeObserver: class {
    observe = nothing;
    unobserve = nothing;
    disconnect = nothing;
  },
});

beforeEach(async () => {
  stubApi({});
  await withAllTexts(activateLanguage('en'));
});

afterEach(() => {
  cleanup();
  toasts.set([]);
  forgetMemory();
  expiredLogin.set(null);
  serverReachable.set(true);
  localStorage.clear();
  // Stores that mirror it read it again.
  dispatchEvent(new Event('storage'));
  sessionStorage.clear();
});

Element.prototype.scrollIntoView = nothing;

// jsdom knows the element, but cannot open it.
HTMLDialogElement.prototype.showModal = function () {
  this.open = true;
  this.querySelector('input')?.focus();
};
HTMLDialogElement.prototype.close = function () {
  this.open = false;
};
