declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', handle: (name: string, attributes: () => Record<string, string>) => void): this;
    on(event: 'closeTag' | 'cdata' | 'text', handle: (value: string) => void): this;
    parse(xml: string): void;
  }
}
