export const people: string = ``;
