import { Agent, request, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';

export const OWNER = { email: 'owner@example.com', password: 'a long enough one' };

/** One client on one open connection. Playwright's own would cost more than most of the answers. */
export class Caller {
  private readonly agent = new Agent({ keepAlive: true, maxSockets: 1 });
  private readonly url: string;
  private readonly cookie: string;

  private constructor(url: string, cookie: string) {
    this.url = url;
    this.cookie = cookie;
  }

  static async signIn(url: string) {
    const answer = await new Caller(url, '').exchange('POST', 'auth/login', OWNER);
    return new Caller(url, answer.headers['set-cookie']?.[0]?.split(';')[0] ?? '');
  }

  /** Another client of the same user. */
  twin() {
    return new Caller(this.url, this.cookie);
  }

  /** Waits for the last byte, and fails on a refusal. */
  async send(method: string, path: string, body?: object) {
    return (await this.exchange(method, path, body)).bytes;
  }

  /** Answers the new record's id, whichever envelope it comes in. */
  async create(path: string, body: object) {
    return idIn(await this.send('POST', path, body));
  }

  private async exchange(method: string, path: string, body?: object) {
    const headers = { Cookie: this.cookie, 'Content-Type': 'application/json' };
    const answer = await new Promise<IncomingMessage>((resolve, reject) => {
      request(`${this.url}/api/${path}`, { method, headers, agent: this.agent }, resolve)
        .on('error', reject)
        .end(body && JSON.stringify(body));
    });
    const bytes = await buffer(answer);
    if ((answer.statusCode ?? 500) >= 400) throw new Error(`${method} ${path}: ${bytes.toString()}`);
    return { bytes, headers: answer.headers };
  }
}

const idIn = (answer: Buffer) => /"id":"?([\w-]+)/.exec(answer.toString())?.[1] ?? '';
