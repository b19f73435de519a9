export { useStanding } from './standing';
