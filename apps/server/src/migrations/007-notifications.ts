export const notifications: string = ``;
