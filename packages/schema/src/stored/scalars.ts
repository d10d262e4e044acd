import { GraphQLError } from 'graphql';
import type { Builder } from '../builder.ts';
import { Upload } from '../context/store.ts';

function refuseValue(message: string): never {
  throw new GraphQLError(message, { extensions: { code: 'BAD_USER_INPUT' } });
}

export function addScalars(builder: Builder): void {
  builder.scalarType('Date', {
    description: 'A calendar date, written YYYY-MM-DD, as in "2025-12-31".',
    serialize: (date) => date,
    // The resolver checks the calendar: unlike a scalar, it can say which argument is wrong.
    parseValue: (value) => (typeof value === 'string' ? value : refuseValue('A date is text, as in "2025-12-31".')),
  });

  builder.scalarType('DateTime', {
    description: 'A moment in UTC, as in "2026-01-05T08:30:00.000Z".',
    serialize: (moment) => moment.toISOString(),
  });

  builder.scalarType('JSON', { description: 'Any JSON value.', serialize: (value) => value });

  builder.scalarType('File', {
    description:
      'A file sent with the request, as multipart/form-data with the parts `operations`, `map` and the file. In GraphiQL, which cannot send files, use `text`.',
    serialize: () => refuseValue('A file is only ever an input.'),
    parseValue: (value) =>
      value instanceof Upload
        ? value
        : refuseValue('A file must be uploaded in a multipart request. To send its contents as a string, use "text".'),
  });
}
