import { expect, it } from 'vitest';
import { recognise } from './recognise';

const bytes = (text: string) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));

it.each([
  ['schedule', 'plan.txt', '\xef\xbb\xbf<?xml version="1.0"?>\n<!-- a <note> -->\n<Project xmlns="x">'],
  ['schedule', 'plan', '\xff\xfe<\0p\0r\0o\0j\0e\0c\0t\0 \0'],
  ['schedule', 'plan.bin', '\xd0\xcf\x11\xe0'],
  ['table', 'costs.xls', '\xd0\xcf\x11\xe0'],
  ['table', 'costs.xml', 'PK\x03\x04'],
  ['table', 'costs.pdf', 'Title;Note\nRoof;<Project >'],
  ['invoice', 'scan', '%PDF-1.7'],
  ['invoice', 'a.xml', '<?xml version="1.0"?><rsm:CrossIndustryInvoice xmlns:rsm="x">'],
  ['invoice', 'a.xml', '<CreditNote>'],
])('sees a %s in %s by its content', async (format, name, content) => {
  expect(await recognise(new File([bytes(content)], name))).toBe(format);
});
