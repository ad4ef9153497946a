import { storedFunction } from '../platform/index.ts';

export const workspaceStatusFunction: string = storedFunction(
  'workspace_status',
  `begin
    return (select json_build_object('plan', plan, 'suspended', suspended)
      from workspaces where tenant_id = tenant);
  end`,
);
