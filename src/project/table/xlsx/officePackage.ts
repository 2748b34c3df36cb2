import { decodeXml, findElements } from './xml';
import { partName, readDirectory, unpack } from './zip';

export interface Relationship {
  id: string;
  /** The last word of its type, which is the same in Transitional and Strict workbooks. */
  kind: string;
  target: string;
}

/** A zip file whose parts are found by following relationships, since their names are the writer's choice. */
export class OfficePackage {
  private readonly entries;

  constructor(zip: Uint8Array) {
    this.entries = readDirectory(zip);
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  xml(name = ''): string | undefined {
    const entry = this.entries.get(name);
    return entry && decodeXml(unpack(entry));
  }

  /** Of the part `source`, or of the package itself. */
  relationships(source = ''): Relationship[] {
    const list = this.xml(source.replace(/[^/]*$/, '_rels/$&.rels'));
    return findElements(list, 'Relationship')
      .filter(({ TargetMode }) => TargetMode !== 'External')
      .map(({ Id = '', Type = '', Target = '' }) => ({
        id: Id,
        kind: Type.slice(Type.lastIndexOf('/') + 1),
        target: partName(new URL(Target, `file:///${source}`).pathname),
      }));
  }
}
