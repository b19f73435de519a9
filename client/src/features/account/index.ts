export { localeFor, useAppearance, useApplyAppearance } from './appearance';
export {
  authQuery,
  fetchAuth,
  hasLoginEnded,
  isContractor,
  MIN_PASSWORD_LENGTH,
  signOutGuard,
  updateAuth,
  useAuth,
  useEnter,
  useForgetUser,
  useSetUp,
  useSignOut,
} from './auth';
export { preferencesQuery, usePreferences, useSetPreference } from './preferences';
export { changePassword, useRename } from './profile';
