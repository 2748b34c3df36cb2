import { type Language, type Text, t } from '../../calc/text';
import type { Project } from '../project';

export interface Sample {
  id: string;
  title: Text;
  description: Text;
  /** With its items named in that language. */
  load(language: Language): Promise<Project>;
}

export const SAMPLES: readonly Sample[] = [
  {
    id: 'kamsarmax',
    title: t('Kamsarmax bulk carrier', 'カムサマックス型ばら積貨物船'),
    description: t(
      'CSR-B: from the particulars and midship section to loads, scantlings and buckling',
      'CSR-B：主要目と中央横断面から、荷重、部材寸法、座屈まで',
    ),
    load: async (language) => (await import('./kamsarmax')).kamsarmax(language),
  },
  {
    id: 'aframax',
    title: t('Aframax tanker', 'アフラマックス型タンカー'),
    description: t(
      'CSR-T: every member amidships, ultimate strength, taper, primary members and details',
      'CSR-T：中央横断面の全部材、縦曲げ最終強度、板厚漸減、主要支持部材、構造詳細',
    ),
    load: async (language) => (await import('./aframax')).aframax(language),
  },
  {
    id: 'general-cargo',
    title: t('General cargo ship', '一般貨物船'),
    description: t(
      'UR S11 for the whole section; ClassNK Part C for plating and floors, before and after the 2024 amendment',
      '統一規則 S11 による横断面の縦強度と、鋼船規則 C 編の 2024 年改正前後の板部材・肋板',
    ),
    load: async (language) => (await import('./generalCargo')).generalCargo(language),
  },
  {
    id: 'container-ship',
    title: t('Container ship', 'コンテナ船'),
    description: t(
      'UR S11A: wave loads, yield, buckling and ultimate strength; ClassNK Part C in harbour',
      '統一規則 S11A による波浪荷重、降伏、座屈、最終強度と、鋼船規則 C 編の港内状態',
    ),
    load: async (language) => (await import('./containerShip')).containerShipSample(language),
  },
];
