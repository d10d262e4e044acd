import type { JSX } from 'preact';
import { choiceSetting, stored } from '../address.ts';
import { SelectField } from '../form/choice-fields.tsx';
import type { Compared } from './calculation.ts';

/** The choice of one among the compared methods, kept in the setting `name`. */
export function chooseSchedule(name: string, label: string, schedules: readonly Compared[]): [Compared, JSX.Element] {
  const names = Object.fromEntries(schedules.map(({ method }) => [method.id, method.name]));
  const setting = choiceSetting(name, Object.keys(names));
  const schedule = schedules.find(({ method }) => method.id === stored(setting)) ?? schedules[0];
  return [schedule, <SelectField key={name} setting={setting} label={label} names={names} />];
}
