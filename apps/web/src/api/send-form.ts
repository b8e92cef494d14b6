import { requestJson } from './request';

export interface Form {
  files: ReadonlyMap<string, Blob>;
  options?: object;
  headers?: Record<string, string>;
  /** With the share of the bytes that have gone. */
  onProgress?: (share: number) => void;
}

export function sendForm<Reply>(method: 'POST' | 'PUT', path: string, form: Form): Promise<Reply> {
  const { files, options, headers, onProgress } = form;
  const body = new FormData();
  if (options) body.set('options', JSON.stringify(options));
  for (const [name, file] of files) body.append('files', file, name);
  return requestJson(path, { method, headers, body, send: onProgress && watchedFetch(onProgress) });
}

/** `fetch` cannot tell how far an upload has come. */
const watchedFetch =
  (onProgress: (share: number) => void) =>
  (path: string, { method = 'POST', headers, body }: RequestInit): Promise<Response> =>
    new Promise((resolve, reject) => {
      const xhr = new XMLHttpRequest();
      xhr.open(method, path);
      new Headers(headers).forEach((value, name) => xhr.setRequestHeader(name, value));
      xhr.upload.onprogress = ({ loaded, total }) => onProgress(loaded / (total || 1));
      xhr.onload = () => resolve(new Response(xhr.responseText, { status: xhr.status }));
      xhr.onerror = xhr.onabort = reject;
      xhr.send(body as FormData);
    });
