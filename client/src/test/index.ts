export { renderScreen } from './renderScreen';
export { refusal, stubApi, type ApiCall } from './stubApi';
export { stubLayout } from './stubLayout';
