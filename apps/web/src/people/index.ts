export { familyLabel, guardiansLabel } from './family-words.ts';
export { familiesKey, GuardiansDialog } from './guardians-dialog.tsx';
export { PeoplePicker } from './people-picker.tsx';
export { usePeopleSearch } from './people-search.ts';
export { SearchHint } from './search-hint.tsx';
export { peopleCount, roleNames, roleOptions } from './words.ts';
