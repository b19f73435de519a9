export { deviceLanguage, localeFor, useAppearance, useApplyAppearance } from './appearance';
export {
  authQuery,
  MIN_PASSWORD_LENGTH,
  signOutGuard,
  updateAuth,
  useAuth,
  useSetUp,
  useSignIn,
  useSignOut,
} from './auth';
export { usePreferences, useSetPreference } from './preferences';
export { changePassword, useRename } from './profile';
