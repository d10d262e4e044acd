// GraphQL multipart requests: the parts `operations` and `map`, then the files, which go straight to disk.
import { createWriteStream } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { InputError } from '@cadangan/core';
import { requestRefusal } from '@cadangan/engine';
import { type FileLimit, tooLarge } from '@cadangan/engine/file-limits';
import { type Limits, overLimit } from '@cadangan/engine/limits';
import { Upload } from '@cadangan/schema';
import { Busboy, type BusboyHeaders, type BusboyInstance } from '@fastify/busboy';
import { parse, visit } from 'graphql';
import type { GraphQLParams } from 'graphql-yoga';
import { unavailable } from '../storage/clear-errors.ts';
import { makeUploadFolder, removeUploadFolder } from './upload-folders.ts';

const MAX_FILES = 8;
/** Room for the boundaries and headers of the parts. */
const FRAMING_BYTES = 64 * 1024;

type Tree = Record<string, unknown>;

/** A place in the variables that is waiting for a file. */
interface Place {
  readonly variable: string;
  readonly owner: Tree;
  readonly key: string;
}

/** What `operations` and `map` say is to come. */
interface Announced {
  readonly params: GraphQLParams;
  /** By the name of each file's part. */
  readonly files: Map<string, { places: Place[]; limit: FileLimit }>;
}

function malformed(en: string, id: string): Error {
  const message = {
    en: `This multipart request cannot be read: ${en}.`,
    id: `Permintaan multipart ini tidak dapat dibaca: ${id}.`,
  };
  return requestRefusal(new InputError([{ path: [], message }]), 400);
}

const isTree = (value: unknown): value is Tree => typeof value === 'object' && value !== null;

function objectIn(fields: ReadonlyMap<string, string>, name: string): Tree {
  try {
    const value: unknown = JSON.parse(fields.get(name) ?? '');
    if (isTree(value) && !Array.isArray(value)) return value;
  } catch {}
  throw malformed(
    `it needs a part "${name}" that holds a JSON object, before any file`,
    `diperlukan bagian "${name}" berisi objek JSON, sebelum berkas mana pun`,
  );
}

/** Follows only keys that the client wrote, so that a path can never lead into a prototype. */
function placeAt(operations: Tree, path: unknown): Place {
  const keys = typeof path === 'string' ? path.split('.') : [];
  const key = keys.pop() ?? '';
  const owner = keys.reduce<unknown>(
    (tree, step) => isTree(tree) && Object.hasOwn(tree, step) && tree[step],
    operations,
  );
  if (keys[0] === 'variables' && isTree(owner) && Object.hasOwn(owner, key) && owner[key] === null)
    return { variable: keys[1] ?? key, owner, key };
  const shown = JSON.stringify(path).slice(0, 80);
  throw malformed(
    `"map" names ${shown}, which is not a null among the variables`,
    `"map" menyebut ${shown}, yang bukan nilai null di dalam variables`,
  );
}

/** The variables that the query gives to `importTable`. The resolver holds a file to its limit in any case. */
function tableVariablesOf(query: unknown, limits: Limits): Set<string> {
  const names = new Set<string>();
  try {
    visit(parse(String(query), { maxTokens: limits.tokens }), {
      Field(field) {
        if (field.name.value === 'importTable') visit(field, { Variable: ({ name }) => void names.add(name.value) });
      },
    });
  } catch {
    // What is wrong with the query is said when it is run.
  }
  return names;
}

function announcedIn(fields: ReadonlyMap<string, string>, limits: Limits): Announced {
  const operations = objectIn(fields, 'operations');
  const entries = Object.entries(objectIn(fields, 'map'));
  if (entries.length > MAX_FILES) {
    throw malformed(`it has more than ${MAX_FILES} files`, `berkasnya lebih dari ${MAX_FILES}`);
  }
  const tableVariables = tableVariablesOf(operations.query, limits);
  const files: Announced['files'] = new Map();
  for (const [name, paths] of entries) {
    const places = [paths].flat().map((path) => placeAt(operations, path));
    const isTable = places.some(({ variable }) => tableVariables.has(variable));
    files.set(name, { places, limit: isTable ? 'tableBytes' : 'portfolioBytes' });
  }
  return { params: operations, files };
}

async function save(file: Readable, path: string, limits: Limits, limit: FileLimit): Promise<Upload> {
  let size = 0;
  async function* counted(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size > limits[limit]) throw requestRefusal(tooLarge(limits, limit), 413);
      yield chunk;
    }
  }
  await pipeline(file, counted, createWriteStream(path));
  return new Upload(path, size);
}

function receive(request: IncomingMessage, folder: string, limits: Limits): Promise<GraphQLParams> {
  const broken = (): Error =>
    malformed('it is cut short, or its boundary is wrong', 'isinya terpotong, atau boundary-nya salah');
  return new Promise((resolve, reject) => {
    const fields = new Map<string, string>();
    const saving: Promise<void>[] = [];
    const open = new Set<Readable>();
    let announced: Announced | undefined;
    let fieldBytes = 0;

    function fail(error: unknown): void {
      reject(error);
      for (const file of open) file.destroy();
      // A browser reads no answer until it has sent everything, so the rest is read and dropped.
      request.unpipe().resume();
    }

    async function takeFile(name: string, file: Readable): Promise<void> {
      announced ??= announcedIn(fields, limits);
      const { files } = announced;
      const expected = files.get(name);
      if (!expected)
        throw malformed('it has a file that "map" does not list', 'ada berkas yang tidak tercantum dalam "map"');
      // The declared length shows most oversized files before any of their bytes are stored.
      const room = [...files.values()].reduce((sum, { limit }) => sum + limits[limit], fieldBytes + FRAMING_BYTES);
      if (Number(request.headers['content-length']) > room && saving.length === 0) {
        throw requestRefusal(tooLarge(limits, expected.limit), 413);
      }
      files.delete(name);
      const upload = await save(file, join(folder, String(saving.length)), limits, expected.limit);
      for (const { owner, key } of expected.places) owner[key] = upload;
    }

    async function finish(): Promise<GraphQLParams> {
      await Promise.all(saving);
      if (!fields.has('map')) fields.set('map', '{}');
      const { params, files } = announced ?? announcedIn(fields, limits);
      if (files.size === 0) return params;
      throw malformed('a file that "map" lists was not sent', 'ada berkas dalam "map" yang tidak terkirim');
    }

    let parser: BusboyInstance;
    try {
      parser = new Busboy({ headers: request.headers as BusboyHeaders, limits: { fieldSize: limits.jsonBytes } });
    } catch {
      return fail(broken());
    }
    parser.on('field', (name, value, _, isTruncated) => {
      fieldBytes += Buffer.byteLength(value);
      if (name === 'operations' || name === 'map') fields.set(name, value);
      if (isTruncated) fail(requestRefusal(overLimit(limits, 'jsonBytes'), 413));
    });
    parser.on('file', (name, file) => {
      open.add(file.on('error', () => {}));
      saving.push(takeFile(name, file).catch(fail));
    });
    parser.on('error', () => fail(broken()));
    parser.on('finish', () => finish().then(resolve, fail));
    request.on('error', () => fail(broken())).pipe(parser);
  });
}

export function isMultipart({ method, headers }: IncomingMessage): boolean {
  return method === 'POST' && /^multipart\/form-data/i.test(headers['content-type'] ?? '');
}

/** The request's parameters, with an `Upload` in the place of each file. The files last until the response ends. */
export async function readMultipart(
  request: IncomingMessage,
  response: ServerResponse,
  limits: Limits,
): Promise<GraphQLParams> {
  try {
    const folder = makeUploadFolder();
    response.once('close', () => removeUploadFolder(folder));
    return await receive(request, folder, limits);
  } catch (error) {
    request.resume();
    if (!(error instanceof Error && 'syscall' in error && 'code' in error)) throw error;
    const message = {
      en: `The upload cannot be kept: the server's temporary folder is full or cannot be written (${error.code}). Make room there, or set TMPDIR (on Windows, TEMP) to another folder.`,
      id: `Unggahan tidak dapat disimpan: folder sementara server penuh atau tidak dapat ditulisi (${error.code}). Kosongkan sebagian isinya, atau arahkan TMPDIR (di Windows, TEMP) ke folder lain.`,
    };
    throw unavailable(message, { http: { status: 503 } });
  }
}
