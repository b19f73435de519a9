import type { Photo } from '@cornerstone/contracts';
import { hasErrorCode, sendForm, type FormOptions } from '@/lib';
import type { PhotoOwner } from './api';

interface NewPhoto extends Omit<FormOptions, 'method'> {
  file: File;
  owner: PhotoOwner;
  caption?: string | null;
  areaId?: string | null;
}

/** Adds a photo to a record. A HEIC that the server cannot read is converted here, and sent again. */
export async function uploadPhoto({ file, owner, caption, areaId, ...options }: NewPhoto): Promise<Photo> {
  const post = async (picture: File) =>
    (await sendForm<{ photo: Photo }>('/api/photos', { ...owner, caption, areaId, file: picture }, options)).photo;
  try {
    return await post(file);
  } catch (refusal) {
    const jpeg = hasErrorCode(refusal, 'HEIC_UNSUPPORTED') && (await toJpeg(file).catch(() => null));
    if (!jpeg) throw refusal;
    return post(jpeg);
  }
}

async function toJpeg(heic: File): Promise<File> {
  const { heicTo } = await import('heic-to/csp');
  const jpeg = await heicTo({ blob: heic, type: 'image/jpeg', quality: 0.92 });
  return new File([jpeg], heic.name, { type: jpeg.type });
}
