import { LIMITS } from '@proveout/contracts';
import type { OutputEvent } from '@proveout/moves';
import type { Artifact } from '../request';

/** The files that the program prints, as artifacts under `output/`. */
export class Printouts {
  private readonly texts = new Map<string, string[]>();
  private characters = 0;

  /** Returns false if the text is past the limits, and was dropped. */
  add({ path, text }: OutputEvent): boolean {
    const name = artifactName(path);
    const printed = this.texts.get(name);
    this.characters += text.length;
    if (this.characters > LIMITS.printedCharacters) return false;
    if (!printed && this.texts.size === LIMITS.printedFiles) return false;
    if (printed) printed.push(text);
    else this.texts.set(name, [text]);
    return true;
  }

  artifacts(): Artifact[] {
    const encoder = new TextEncoder();
    return [...this.texts].map(([name, texts]) => ({
      name,
      bytes: encoder.encode(texts.join('')),
    }));
  }
}

/** The program chooses the path, so it gets no say in the folder, nor in the kind of file. */
function artifactName(path: string): string {
  const fileName = path.split(/[\\/:]/).findLast((part) => part !== '') ?? '';
  const plain = fileName
    .toUpperCase()
    .replace(/[^A-Z0-9.-]+/g, '_')
    .replace(/^[._]+/, '');
  return `output/${plain.slice(0, 80) || 'PRINT'}.txt`;
}
