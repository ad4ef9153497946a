export { familyLabel } from './family-words.ts';
export { PeoplePicker } from './people-picker.tsx';
export { usePeopleSearch } from './people-search.ts';
export { SearchHint } from './search-hint.tsx';
export { peopleCount, roleNames, roleOptions } from './words.ts';
