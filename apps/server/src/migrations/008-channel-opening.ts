export const channelOpening: string = `
alter table groups add column opened_seq bigint;
`;
