import { request } from './request';
import { saveFile } from './save-file';

/** A plain link would not carry the API key. */
export async function download(name: string, path: string): Promise<void> {
  saveFile(name, await (await request(path)).blob());
}
