import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import {
  DeleteObjectCommand,
  GetObjectCommand,
  HeadBucketCommand,
  HeadObjectCommand,
  PutObjectCommand,
  S3Client,
  type S3ServiceException,
  paginateListObjectsV2,
} from '@aws-sdk/client-s3';
import type { Config } from '../config';
import { type KeyPrefix, OBJECTS_PER_PAGE, ObjectStore, type StoredObject } from './object-store';

const REMOVALS_AT_ONCE = 25;
const PUT_ATTEMPTS = 3;
const FIRST_PAUSE_MS = 100;

/** Failures are thrown and logged by the caller. With no logger, the SDK also prints them as text. */
const SILENT = { debug() {}, info() {}, warn() {}, error() {} };

export class S3Store extends ObjectStore {
  private readonly client: S3Client;
  private readonly isAmazon: boolean;

  constructor(
    private readonly bucket: string,
    config: Config,
  ) {
    super();
    this.isAmazon = config.S3_ENDPOINT === undefined;
    // Other stores seldom have a host name for each bucket, or Amazon's newer checksums.
    const checksums = this.isAmazon ? 'WHEN_SUPPORTED' : 'WHEN_REQUIRED';
    // With the SDK's 50 sockets, 50 slow downloads would time every other request out.
    const agent = { maxSockets: Infinity };
    this.client = new S3Client({
      region: config.AWS_REGION,
      endpoint: config.S3_ENDPOINT,
      forcePathStyle: !this.isAmazon,
      requestChecksumCalculation: checksums,
      responseChecksumValidation: checksums,
      requestHandler: {
        connectionTimeout: 5000,
        socketTimeout: 60_000,
        httpAgent: agent,
        httpsAgent: agent,
      },
      logger: SILENT,
    });
  }

  /** The SDK repeats no request whose body is a stream, though S3 expects that after a 500 or 503. */
  async put(key: string, path: string): Promise<void> {
    const { size } = await stat(path);
    const ContentMD5 = this.isAmazon ? undefined : await md5Of(path);
    const object = { Bucket: this.bucket, Key: key, ContentLength: size, ContentMD5 };
    for (let attempt = 1; ; attempt++) {
      const body = createReadStream(path);
      try {
        await this.client.send(new PutObjectCommand({ ...object, Body: body }));
        return;
      } catch (error) {
        if (attempt === PUT_ATTEMPTS || !mayPass(error)) throw error;
      } finally {
        body.destroy();
      }
      await delay(FIRST_PAUSE_MS * 2 ** attempt * Math.random());
    }
  }

  async get(key: string): Promise<Readable> {
    const reply = await this.client.send(new GetObjectCommand({ Bucket: this.bucket, Key: key }));
    return reply.Body as Readable;
  }

  has(key: string): Promise<boolean> {
    return isFound(this.client.send(new HeadObjectCommand({ Bucket: this.bucket, Key: key })));
  }

  /** For a key that is gone already, Amazon answers 204 and some others 404. */
  async remove(key: string): Promise<void> {
    await isFound(this.client.send(new DeleteObjectCommand({ Bucket: this.bucket, Key: key })));
  }

  async *list(prefix: KeyPrefix, pageSize = OBJECTS_PER_PAGE): AsyncIterable<StoredObject[]> {
    const pages = paginateListObjectsV2(
      { client: this.client, pageSize },
      { Bucket: this.bucket, Prefix: prefix },
    );
    for await (const { Contents = [] } of pages) {
      const page = Contents.flatMap(({ Key, LastModified }) =>
        Key && LastModified ? { key: Key, storedAt: LastModified } : [],
      );
      if (page.length > 0) yield page;
    }
  }

  /** One request an object: stores disagree on the checksum that a bulk deletion must carry. */
  async removeAll(prefix: KeyPrefix): Promise<void> {
    for await (const page of this.list(prefix)) {
      while (page.length > 0) {
        await Promise.all(page.splice(0, REMOVALS_AT_ONCE).map(({ key }) => this.remove(key)));
      }
    }
  }

  async check(): Promise<void> {
    await this.client.send(new HeadBucketCommand({ Bucket: this.bucket }));
  }

  close(): void {
    this.client.destroy();
  }
}

const statusOf = (error: unknown): number | undefined =>
  (error as Partial<S3ServiceException>).$metadata?.httpStatusCode;

/** No reply at all, a fault of the store's, a plea to slow down, or an upload that was disturbed. */
function mayPass(error: unknown): boolean {
  const status = statusOf(error) ?? 500;
  const { name } = error as Error;
  return status >= 500 || status === 429 || name === 'RequestTimeout' || name === 'BadDigest';
}

async function isFound(request: Promise<unknown>): Promise<boolean> {
  try {
    await request;
    return true;
  } catch (error) {
    if (statusOf(error) === 404) return false;
    throw error;
  }
}

/** The one checksum that every store knows. */
async function md5Of(path: string): Promise<string> {
  const hash = createHash('md5');
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest('base64');
}
