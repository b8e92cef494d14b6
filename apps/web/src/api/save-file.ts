const SAVE_GRACE_MS = 60_000;

export function saveFile(name: string, content: BlobPart): void {
  const link = document.createElement('a');
  // As plain bytes, an uploaded file can never be opened as a page of this site.
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), SAVE_GRACE_MS);
}
