// The ceiling for `cadangan value`: csv-parse reads a file into arrays of text, and prints how many there were.
import { createReadStream } from 'node:fs';
import { parse } from 'csv-parse';

let records = 0;
createReadStream(process.argv[2])
  .pipe(parse())
  .on('data', () => records++)
  .on('end', () => console.log(records));
