import { type Credentials, Database, type Login, Tenants } from '@proveout/platform';

/** Fixed, so that a start can tell whether an earlier one made the shop. */
export const DEMO_SHOP_ID = '00000000-0000-7000-8000-000000000001';

const DEMO_USER = { email: 'admin@demo.invalid', name: 'Demo admin', role: 'admin' } as const;

export type DemoShop = Credentials & Login;

/** Undefined if the shop is there already. */
export async function createDemoShop(databaseUrl: string): Promise<DemoShop | undefined> {
  const database = new Database(databaseUrl);
  try {
    const tenants = new Tenants(database);
    if (await tenants.find(DEMO_SHOP_ID)) return undefined;
    const credentials = await tenants.create('Demo shop', DEMO_SHOP_ID);
    return { ...credentials, ...(await tenants.createUser(DEMO_SHOP_ID, DEMO_USER)) };
  } finally {
    await database.close();
  }
}
