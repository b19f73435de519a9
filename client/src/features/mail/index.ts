export { MailNotice } from './MailNotice';
export { MailSection } from './MailSection';
