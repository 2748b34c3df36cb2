import type { Signature } from '../../calc/book/book';
import { tr } from '../language';

export const isSigned = (signature: Signature): boolean => Object.values(signature).every((part) => part.trim() !== '');

export function SignatureFields({ value, onChange }: { value: Signature; onChange(signature: Signature): void }) {
  const field = (key: keyof Signature) => ({
    value: value[key],
    required: true,
    maxLength: 80,
    onChange: ({ target }: { target: HTMLInputElement }) => onChange({ ...value, [key]: target.value }),
  });
  return (
    <div className="signature">
      <label>
        {tr('Your name', '照合者の氏名')}
        <input data-first autoComplete="name" {...field('name')} />
      </label>
      <label>
        {tr('Edition of your copy', '照合した規則の版')}
        <input placeholder={tr('As on its cover', '表紙の記載のとおり')} {...field('edition')} />
      </label>
      <label>
        {tr('Date', '照合日')}
        <input type="date" {...field('date')} />
      </label>
    </div>
  );
}
