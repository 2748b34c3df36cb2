import { expect, test } from 'vitest';
import { decodeText } from './decodeText';
import { MAX_FILE_BYTES } from './limits';

const TEXT = '一般\u3000配置,σ_Y [N/mm²]\r\n肋骨,315\r\n';

test.each(['', '\ufeff'])('Unicode with the mark %j', (mark) => {
  const utf16 = () => Buffer.from(mark + TEXT, 'utf16le');
  expect(decodeText(Buffer.from(mark + TEXT))).toEqual({ text: TEXT, encoding: 'utf-8' });
  expect(decodeText(utf16())).toEqual({ text: TEXT, encoding: 'utf-16le' });
  expect(decodeText(utf16().swap16())).toEqual({ text: TEXT, encoding: 'utf-16be' });
});

// Encoded by Python's cp932 codec.
test.each([
  ['名前,板厚\n肋骨,12', '96bc914f2c94c28cfa0a985d8d9c2c3132'],
  ['name,t\nﾌﾚｰﾑ1,12', '6e616d652c740accdab0d1312c3132'],
  ['name,t\nNo.1船倉,12', '6e616d652c740a4e6f2e31914491712c3132'],
  ['幅,t', '959d2c74'],
  ['値,t', '926c2c74'],
  ['σ_Y,t_c（mm）', '83d05f592c745f6381696d6d816a'],
  ['name\nFr.12 上', '6e616d650a46722e3132208fe3'],
  ['θ [°]', '83c6205b818b5d'],
  ['name\nﾘﾌﾞ', '6e616d650ad8ccde'],
  ['name\n艙口縁材', '6e616d650ae4798cfb898f8dde'],
])('Shift_JIS %j', (text, hex) => {
  expect(decodeText(Buffer.from(hex, 'hex'))).toMatchObject({ text, encoding: 'shift_jis' });
});

test.each(['Träger,12', 'R [N/mm²]', 'a [°]', '20°C', 'Größe', 'Übergang Ø200', 'Z [cm³],Längsträger', 'côté', '±½'])(
  'Windows-1252 %j',
  (text) => expect(decodeText(Buffer.from(text, 'latin1'))).toMatchObject({ text, encoding: 'windows-1252' }),
);

test.each([
  ['Owner\x92s', 'Owner’s'],
  ['A\x96B', 'A–B'],
  ['\x80 5 \x93a\x94', '€ 5 “a”'],
  ['\x8akoda', 'Škoda'],
])('Windows-1252 punctuation in %j', (bytes, text) => expect(decodeText(Buffer.from(bytes, 'latin1')).text).toBe(text));

test('a given encoding outranks the guess, and a byte-order mark outranks both', () => {
  expect(decodeText(Uint8Array.of(0xb2), 'shift_jis').text).toBe('ｲ');
  expect(decodeText(Buffer.from('\ufeff²'), 'shift_jis').text).toBe('²');
  expect(() => decodeText(Uint8Array.of(0xb2), 'utf-8')).toThrow('tried utf-8');
});

test('binary files and damaged Unicode are refused', () => {
  expect(() => decodeText(Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13))).toThrow('not a text file');
  expect(() => decodeText(Buffer.from('船側肋骨の面材').subarray(0, -1))).toThrow('damaged');
  expect(() => decodeText(Buffer.from('\ufeffab', 'utf16le').subarray(0, -1))).toThrow('damaged');
});

test('the line of a stray byte is named', () => {
  expect(() => decodeText(Buffer.concat([Buffer.from('名称\n船側肋骨\n'), Uint8Array.of(0xff)]))).toThrow('Line 3');
  expect(() => decodeText(Buffer.from('name\nA\0'))).toThrow('Line 2');
});

test('the size limit', () => {
  expect(decodeText(Buffer.alloc(MAX_FILE_BYTES, 'a')).text.length).toBe(MAX_FILE_BYTES);
  expect(() => decodeText(new Uint8Array(MAX_FILE_BYTES + 1))).toThrow('20 MB');
});

// Encoded by Python's cp949 and gbk codecs.
test.each([
  ['상갑판,12', 'bbf3b0a9c6c72c3132'],
  ['선저 외판,내저판', 'bcb1c0fa20bfdcc6c72cb3bbc0fac6c7'],
  ['늑골,격벽', 'b4c1b0f12cb0ddbaae'],
  ['갑판 내저,船底外板', 'b0a9c6c720b3bbc0fa2ce0cfeebce8e2f7f9'],
  ['갑판', 'b0a9c6c7'],
])('CP949 %j is guessed, with a warning that quotes it', (text, hex) => {
  const { doubt, ...decoded } = decodeText(Buffer.from(hex, 'hex'));
  expect(decoded).toEqual({ text, encoding: 'cp949' });
  expect(doubt.en).toContain(`CP949 (Korean), the file says "${text.slice(0, 2)}`);
});

test.each([
  ['船底外板,12', 'b4acb5d7cde2b0e52c3132'],
  ['主甲板,舷侧', 'd6f7bcd7b0e52ccfcfb2e0'],
])('GBK %j is guessed, with a warning', (text, hex) => {
  expect(decodeText(Buffer.from(hex, 'hex'))).toMatchObject({ text, encoding: 'gbk', doubt: expect.anything() });
});

test('the syllables that CP949 adds to EUC-KR, from the first to the last', () => {
  expect(decodeText(Buffer.from('8141618c63b9e6c652', 'hex'), 'cp949')).toEqual({
    text: '갂a똠방힣',
    encoding: 'cp949',
  });
  expect(() => decodeText(Uint8Array.of(0xc7, 0x41), 'cp949')).toThrow('tried cp949');
});

test('kanji settle Shift_JIS, but half-width kana alone do not', () => {
  expect(decodeText(Buffer.from('985d8d9c', 'hex')).doubt).toBeUndefined();
  expect(decodeText(Buffer.from('ccdab0d1', 'hex')).doubt.en).toContain('ﾌﾚｰﾑ');
});
