export { AuditPage } from './audit-page.tsx';
export { settingsQuery } from './queries.ts';
export { QuotaMeters } from './quota-meters.tsx';
export { SettingsPage } from './settings-page.tsx';
export { AboutPage, HelpPage } from './text-page.tsx';
