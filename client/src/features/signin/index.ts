export { ExpiredLoginDialog } from './ExpiredLoginDialog';
export { LoginPage } from './LoginPage';
export { SetupPage } from './SetupPage';
