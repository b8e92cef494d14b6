import { type DynamicModule, Module, type OnApplicationShutdown } from '@nestjs/common';
import { Refusal } from '@proveout/contracts';
import { CONFIG, type ServiceConfig } from './config';
import { Database } from './database/database';
import { refuseIfBehind } from './database/migrate';
import { LOG, type Log } from './log';
import { ObjectStore } from './objects/object-store';
import { openObjectStore } from './objects/open-store';
import { JobQueue } from './queue/job-queue';
import { queueModule } from './queue/queue.module';
import { Readiness } from './readiness';
import { Tenants } from './tenants';

@Module({})
export class PlatformModule implements OnApplicationShutdown {
  static async forRoot(config: ServiceConfig, log: Log): Promise<DynamicModule> {
    const database = await openDatabase(config.DATABASE_URL);
    const providers = [
      { provide: CONFIG, useValue: config },
      { provide: LOG, useValue: log },
      { provide: Database, useFactory: () => database },
      { provide: Tenants, useFactory: () => new Tenants(database) },
      { provide: ObjectStore, useFactory: () => openObjectStore(config) },
      JobQueue,
      Readiness,
    ];
    return {
      module: PlatformModule,
      global: true,
      imports: [queueModule(config)],
      providers,
      exports: providers,
    };
  }

  constructor(
    private readonly database: Database,
    private readonly objects: ObjectStore,
  ) {}

  async onApplicationShutdown(): Promise<void> {
    this.objects.close();
    await this.database.close();
  }
}

async function openDatabase(url: string): Promise<Database> {
  const database = new Database(url);
  try {
    await database.check();
    await refuseIfBehind(url);
    return database;
  } catch (error) {
    await database.close();
    const cause = (error as Error).message.trim().split('\n').at(-1);
    throw new Refusal(
      `The database cannot be used. Check DATABASE_URL and run \`proveout admin migrate\`. ${cause}`,
    );
  }
}
