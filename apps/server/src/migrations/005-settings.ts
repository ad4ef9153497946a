export const settings: string = ``;
