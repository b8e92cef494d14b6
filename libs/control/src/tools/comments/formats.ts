/**
 * How one CAM system writes a tool into a comment. The named groups of `pattern` say what it
 * gives: `number`, `name`, `diameter` or `radius`, `unit`, `corner`, `angle`, `flutes`, and `words`
 * that may tell the shape. Lengths are in the program's unit unless `unit` says otherwise.
 */
export interface CommentFormat {
  readonly source: string;
  readonly pattern: RegExp;
  /** It holds only among the comments that follow such a one. */
  readonly under?: RegExp;
  /** The side of its TOOL CALL on which it stands. An entry of a list has none. */
  readonly stands?: 'before' | 'after';
  /** Calls may have codes that the list lacks; the list is then in the order of first use. */
  readonly isInOrderOfUse?: boolean;
  /** The angle of a milling cutter is measured from its axis, and that of a drill across it. */
  readonly halvesMillAngles?: boolean;
}

/** In a pattern, `<diameter>` stands for a number in that group, and a space for any blanks. */
function pattern(parts: TemplateStringsArray): RegExp {
  const source = parts.raw[0]
    .replace(/(?<!\?)<(\w+)>/g, String.raw`\+?(?<$1>\d+(?:[.,]\d*)?|[.,]\d+)(?![\d/.,])`)
    .replaceAll(' ', String.raw`\s*`);
  return new RegExp(source, 'i');
}

/** The first that matches is taken. The text of a structure block keeps its `* -`. */
export const COMMENT_FORMATS: readonly CommentFormat[] = [
  {
    source: 'hyperMILL, at the call',
    pattern: pattern`^(?:\* - (?:TOOL :)?|TOOL :) T(?<number>\d+) \| (?<name>(?<words>.*?)) / DM=<diameter>(?: CR=<corner>)?`,
    stands: 'before',
  },
  {
    source: 'hyperMILL, list',
    pattern: pattern`^T(?<number>\d+) \| (?<name>(?<words>.*?)) / DM=<diameter>(?: CR=<corner>)?`,
    isInOrderOfUse: true,
  },
  {
    source: 'hyperMILL, older list',
    pattern: pattern`^T(?<number>\d+) - L[-+]?[\d.,]+ R<radius> (?:-(?<words>.*))?$`,
  },
  {
    source: 'Fusion, Inventor CAM, HSMWorks',
    pattern: pattern`^(?:[#T](?<number>\d+)|"(?<name>[^"]+)") D=<diameter>(?: CR=<corner>)?(?: TAPER=<angle> [a-z\xb0]*)?(?: - ZM(?:IN|AX)=\S+)* (?:-(?<words>.*))?$`,
    halvesMillAngles: true,
  },
  {
    source: 'Creo',
    pattern: pattern`^T(?<number>\d+) : (?<words>[^=]*?)\bD=<diameter> L=\S+ FLUTE=(?:<flutes>|-\S+)(?: \((?<name>.*)\))?`,
  },
  {
    source: 'Mastercam',
    pattern: pattern`^(?<words>.*?)\bTOOL - (?<number>\d+) DIA\. OFF\. - \d+ LEN\. - \d+ (?:TOOL )?DIA\. - <diameter>`,
  },
  {
    source: 'Mastercam, list',
    pattern: pattern`^T(?<number>\d+) \|(?<words>[^|]*)\|.*\bTOOL DIA\. - <diameter>`,
  },
  {
    source: 'PowerMill, list',
    under: pattern`^No\. ID Diameter Tip Rad`,
    pattern: pattern`^(?<number>\d+)\s+(?<name>(?<words>\S.*?))\s+(?=(?:\d+[.,]\d+\b ){3}$)<diameter>\s+<corner>\s+\S+$`,
  },
  {
    source: 'PowerMill, diameter',
    pattern: pattern`^TOOL DIA(?:\.|METER)? : <diameter> (?<unit>MM)?$`,
    stands: 'before',
  },
  {
    source: 'PowerMill, tip radius',
    pattern: pattern`^(?:TOOL )?TIP RAD(?:\.|IUS)? : <corner>$`,
    stands: 'before',
  },
  { source: 'PowerMill, type', pattern: pattern`^TOOL TYPE : (?<words>.+)`, stands: 'before' },
  {
    source: 'NX',
    pattern: pattern`^\( D=<diameter> R=<corner> F=<flutes> L=\S+ \)`,
    stands: 'before',
  },
  {
    source: 'SolidWorks CAM and CAMWorks, through APT',
    pattern: pattern`^(?:.*\])? <diameter> (?<unit>MM|IN(?:CH)?|")(?: X <angle> DEG)?\s(?<words>.*)FLUTE LEN <flutes>`,
    stands: 'before',
  },
  {
    source: 'Set-up sheet above the program',
    pattern: pattern`^\( T(?<number>\d+) TC1 : KL\S+ KR<radius>`,
  },
  {
    source: 'Description, diameter and corner radius',
    pattern: pattern`^(?<words>[^=]*?)\bD=(?=\+)<diameter> R=(?=\+)<corner>$`,
    stands: 'after',
  },
];
