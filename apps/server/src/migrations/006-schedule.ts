export const schedule: string = ``;
