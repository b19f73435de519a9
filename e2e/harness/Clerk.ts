import { randomUUID } from 'node:crypto';
import { expect, type APIRequestContext } from '@playwright/test';

const WRITERS = 4;

/** Writes work items and files through the API, and remembers each that the server confirmed. */
export class Clerk {
  /** Work items' titles and files' names. A file holds its own name, many times over. */
  readonly confirmed: string[] = [];
  private binder = '';

  constructor(private readonly api: APIRequestContext) {}

  /** Makes the work item that the files are attached to. */
  async openBinder() {
    const answer = await this.api.post('/api/work-items', { data: { title: 'Binder' }, failOnStatusCode: true });
    this.binder = ((await answer.json()) as { id: string }).id;
    this.confirmed.push('Binder');
  }

  async addItem(title: string = randomUUID()) {
    const answer = await this.api.post('/api/work-items', { data: { title, durationDays: 2 } });
    if (answer.ok()) this.confirmed.push(title);
    return answer;
  }

  async addFile(name: string = randomUUID()) {
    const file = { name, mimeType: 'text/plain', buffer: Buffer.from(contentOf(name)) };
    const multipart = { entityType: 'work_item', entityId: this.binder, file };
    const answer = await this.api.post('/api/attachments', { multipart });
    if (answer.ok()) this.confirmed.push(name);
    return answer;
  }

  /** Several clients write without a pause. Once they are well under way the event happens, and then they stop. */
  async writeDuring<T>(event: () => Promise<T>): Promise<T> {
    const underWay = this.confirmed.length + 5 * WRITERS;
    const refusals: number[] = [];
    let over = false;
    const write = async (step: number): Promise<void> => {
      const answer = await (step % 3 ? this.addItem() : this.addFile()).catch(() => null);
      if (answer && !answer.ok()) refusals.push(answer.status());
      if (answer && !over) await write(step + 1);
    };
    const writers = Array.from({ length: WRITERS }, (_, first) => write(first));
    try {
      await expect.poll(() => this.confirmed.length, { intervals: [20] }).toBeGreaterThan(underWay);
      return await event();
    } finally {
      over = true;
      await Promise.all(writers);
      expect(refusals).toEqual([]);
    }
  }

  /** The titles and names that the server has. Each file must be there, and whole. */
  async stored(): Promise<string[]> {
    const { attachments } = await this.read<{ attachments: { name: string; fileUrl: string }[] }>(
      `/api/attachments?entityType=work_item&entityId=${this.binder}`,
    );
    for (const { name, fileUrl } of attachments) {
      expect((await (await this.api.get(fileUrl)).text()) === contentOf(name), `${name} is whole`).toBe(true);
    }
    return [...attachments.map(({ name }) => name), ...(await this.titlesFrom(1))].sort();
  }

  private async titlesFrom(page: number): Promise<string[]> {
    const { items } = await this.read<{ items: { title: string }[] }>(`/api/work-items?pageSize=100&page=${page}`);
    return items.length ? [...items.map(({ title }) => title), ...(await this.titlesFrom(page + 1))] : [];
  }

  private async read<T>(path: string) {
    return (await (await this.api.get(path, { failOnStatusCode: true, maxRetries: 3 })).json()) as T;
  }
}

const contentOf = (name: string) => name.repeat(2000);
