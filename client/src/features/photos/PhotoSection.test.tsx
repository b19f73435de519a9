import { screen, waitFor } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { renderScreen, stubApi } from '@/test';
import { PhotoSection } from './PhotoSection';
import { uploads } from './uploads';

afterEach(() => uploads.set([]));

/** Answers each upload in turn; `null` is a lost connection. Returns the file names and keys that were sent. */
function stubUploads(answers: ({ status: number; body: object } | null)[]) {
  const sent: { name: string; key: string }[] = [];
  class Call {
    upload = {};
    key = '';
    onload?: () => void;
    onerror?: () => void;
    open = () => undefined;
    getResponseHeader = () => null;
    setRequestHeader = (_name: string, value: string) => (this.key = value);
    send(form: FormData) {
      sent.push({ name: (form.get('file') as File).name, key: this.key });
      const answer = answers.shift();
      if (answer) Object.assign(this, { status: answer.status, responseText: JSON.stringify(answer.body) }).onload?.();
      else this.onerror?.();
    }
  }
  vi.stubGlobal('XMLHttpRequest', Call);
  vi.spyOn(URL, 'createObjectURL').mockReturnValue('blob:preview');
  return sent;
}

test('a lost photo is sent again under its key, and a refused one says why', async () => {
  stubApi({ 'GET /api/photos': { photos: [] } });
  const details = { fields: [{ path: '/file', code: 'picture_damaged' }] };
  const sent = stubUploads([
    null,
    { status: 400, body: { error: { code: 'VALIDATION_ERROR', details } } },
    { status: 201, body: { photo: {} } },
  ]);
  const { user, container } = renderScreen(<PhotoSection owner={{ entityType: 'work_item', entityId: 'walls' }} />);

  const files = ['north.jpg', 'half.jpg'].map((name) => new File(['…'], name, { type: 'image/jpeg' }));
  await user.upload(container.querySelector('input[multiple]') as HTMLElement, files);
  await screen.findByText(/cut off or damaged/);
  await user.click(screen.getByRole('button', { name: 'Try again' }));

  await waitFor(() => expect(sent.map(({ name }) => name)).toEqual(['north.jpg', 'half.jpg', 'north.jpg']));
  await waitFor(() => expect(screen.queryByRole('progressbar')).not.toBeInTheDocument());
  expect(sent[2]?.key).toBe(sent[0]?.key);
  expect(sent[1]?.key).not.toBe(sent[0]?.key);
  expect(screen.getByRole('alert')).toHaveTextContent('half.jpg was not added.');
});
