import { parseAbsolute, parseDateTime, toCalendarDateTime, toZoned } from '@internationalized/date';
import { useState } from 'react';
import { create } from 'zustand';
import { SelectField } from './select-field.js';
import { TextField } from './text-field.js';

const STORAGE_KEY = 'rootline.timeZone';
const OWN_ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;
const ZONES = [...new Set([OWN_ZONE, 'UTC', ...Intl.supportedValuesOf('timeZone')])];

/** The zone in which all times are shown and typed: the browser's, until the user picks another. */
const useZone = create(() => ({
  zone: ZONES.find((zone) => zone === localStorage.getItem(STORAGE_KEY)) ?? OWN_ZONE,
}));

const zoneName = (zone: string) => zone.replaceAll('_', ' ');

/** Gives a function that words an instant, as `1 Mar 2027, 06:00 (Europe/Berlin)`. */
export function useTimeText(): (instant: string) => string {
  const { zone } = useZone();
  const style = { dateStyle: 'medium', timeStyle: 'short', timeZone: zone } as const;
  return (instant) => `${new Date(instant).toLocaleString('en-GB', style)} (${zoneName(zone)})`;
}

export function isFuture(instant: string | null | undefined): boolean {
  return instant != null && Date.parse(instant) > Date.now();
}

export function ZoneField() {
  const { zone } = useZone();
  return (
    <SelectField
      label="Time zone"
      value={zone}
      options={ZONES.map((each) => [each, zoneName(each)])}
      onChange={(next) => {
        localStorage.setItem(STORAGE_KEY, next);
        useZone.setState({ zone: next });
      }}
    />
  );
}

interface Props {
  label: string;
  /** An instant, in ISO 8601. */
  value: string | undefined;
  onChange: (instant: string | undefined) => void;
}

/** A time on the clocks of the chosen zone. One that a change to summer time skips moves forward. */
export function TimeField({ label, value, onChange }: Props) {
  // The browser gives no value for a day without a time, which would pass for an empty field.
  const [isPartial, setPartial] = useState(false);
  const { zone } = useZone();
  const onClock = value && toCalendarDateTime(parseAbsolute(value, zone)).toString().slice(0, 16);
  return (
    <TextField
      label={label}
      error={isPartial && !value ? 'This is not complete. Give both a day and a time.' : undefined}
      onBlur={({ target }) => setPartial((target as HTMLInputElement).validity.badInput)}
      type="datetime-local"
      dir="ltr"
      max="9999-12-31T23:59"
      value={onClock ?? ''}
      onChange={(text) =>
        onChange(text ? toZoned(parseDateTime(text), zone).toAbsoluteString() : undefined)
      }
    />
  );
}
