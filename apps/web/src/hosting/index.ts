export { HostPanel } from './host-panel.tsx';
export { TenantList } from './tenant-list.tsx';
export { TenantPage } from './tenant-page.tsx';
