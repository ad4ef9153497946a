import type { PersonColumnField } from '@rookery/protocol';

type Field = { value: PersonColumnField; label: string };

const slots = [1, 2, 3, 4] as const;

/** What a column of a list of people can stand for. */
export const columnFields: Field[] = [
  { value: 'email', label: 'Email' },
  { value: 'name', label: 'Full name' },
  { value: 'surnameFirst', label: 'Full name, last name first' },
  { value: 'firstName', label: 'First name' },
  { value: 'lastName', label: 'Last name' },
  { value: 'lastNamePrefix', label: 'Before the last name' },
  { value: 'secondLastName', label: 'Second last name' },
  { value: 'userGroups', label: 'Teams' },
  { value: 'phone', label: 'Phone' },
  { value: 'birthDate', label: 'Birth date' },
  { value: 'role', label: 'Role' },
  { value: 'password', label: 'Temporary password' },
  ...slots.flatMap((slot): Field[] => [
    { value: `guardian${slot}.email`, label: `Guardian ${slot}: email` },
    { value: `guardian${slot}.name`, label: `Guardian ${slot}: name` },
    { value: `guardian${slot}.firstName`, label: `Guardian ${slot}: first name` },
    { value: `guardian${slot}.lastName`, label: `Guardian ${slot}: last name` },
    { value: `guardian${slot}.phone`, label: `Guardian ${slot}: phone` },
  ]),
  ...slots.flatMap((slot): Field[] => [
    { value: `child${slot}.name`, label: `Child ${slot}: name` },
    { value: `child${slot}.firstName`, label: `Child ${slot}: first name` },
    { value: `child${slot}.lastName`, label: `Child ${slot}: last name` },
    { value: `child${slot}.birthDate`, label: `Child ${slot}: birth date` },
    { value: `child${slot}.userGroups`, label: `Child ${slot}: teams` },
  ]),
];
