export const PLUNGE_AT_RAPID = 'L Z-4 FMAX ;<b>bold</b>';

export const slot = (plunge) =>
  [
    'BEGIN PGM SLOT MM',
    'BLK FORM 0.1 Z X+0 Y+0 Z-10',
    'BLK FORM 0.2 X+40 Y+20 Z+0',
    'TOOL CALL 1 Z S3000',
    'L Z+20 R0 FMAX M3',
    'L X+10 Y+10 FMAX',
    plunge,
    'L X+30 F400',
    'L Z+20 FMAX M30',
    'END PGM SLOT MM',
  ]
    .map((block, number) => `${number} ${block}\n`)
    .join('');

export const SETUP = { tools: [{ number: 1, radius: 3 }] };

export const picked = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
