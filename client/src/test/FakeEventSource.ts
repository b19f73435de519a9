/** Stands in for the browser's `EventSource`, which jsdom lacks. A test plays the server through `open`. */
export class FakeEventSource {
  static readonly CLOSED = 2;
  static readonly open = new Set<FakeEventSource>();

  readyState = 1;
  onmessage?: (event: { data: string }) => void;
  onerror?: () => void;

  constructor() {
    FakeEventSource.open.add(this);
  }

  close() {
    this.readyState = FakeEventSource.CLOSED;
    FakeEventSource.open.delete(this);
  }
}
