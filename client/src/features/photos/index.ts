export { usePhotos, type PhotoOwner } from './api';
export { PhotoInput } from './PhotoInput';
export { PhotoSection } from './PhotoSection';
export { uploadPhoto } from './upload';
export { useIsUploading } from './uploads';
