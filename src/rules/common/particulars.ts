import { choice, date, type NumberInput, type NumberOptions, num, t } from '../../calc';
import { SHIP_LOADS } from './shipLoads';

export const PRINCIPAL_PARTICULARS = {
  ship_type: choice(t('Type of ship', '船舶の種類'), {
    'bulk-carrier': t('Bulk carrier', 'ばら積貨物船'),
    'oil-tanker': t('Oil tanker', '油タンカー'),
    'container-ship': t('Container ship', 'コンテナ船'),
    'general-cargo': t('General cargo ship', '一般貨物船'),
    other: t('Other', 'その他'),
  }),
  contract_date: date(t('Date of contract for construction', '建造契約日')),
  L: num('m', t('Rule length', '船の長さ'), { typical: [20, 500], max: 1000 }),
  L_LL: num('m', t('Freeboard length', '乾舷用長さ'), { typical: [20, 500], max: 1000 }),
  B: num('m', t('Breadth', '船の幅'), { typical: [4, 80] }),
  D: num('m', t('Depth', '船の深さ'), { typical: [2, 45] }),
  T_SC: num('m', t('Scantling draught', '構造用喫水'), { typical: [1, 30] }),
  C_B: num('-', t('Block coefficient', '方形係数'), { max: 1, typical: [0.45, 0.95] }),
  V: num('kn', t('Service speed', '船の速力'), { typical: [6, 35] }),
} as const;

/** Entered once for the ship. An item may give its own under the same key. */
export const PARTICULARS = { ...PRINCIPAL_PARTICULARS, ...SHIP_LOADS } as const;

type NumberKey = Exclude<keyof typeof PRINCIPAL_PARTICULARS, 'ship_type' | 'contract_date'>;

export const particular = (key: NumberKey, options: NumberOptions = {}): NumberInput => ({
  ...PARTICULARS[key],
  particular: true,
  ...options,
});

export const contractDate = { ...PARTICULARS.contract_date, particular: true } as const;

/** Some checks have a finer `ship_type` of their own, which is no particular and never reads this one. */
export const shipType = { ...PARTICULARS.ship_type, particular: true, optional: true } as const;
