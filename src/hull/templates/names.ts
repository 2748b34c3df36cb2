import type { Language } from '../../calc/text';
import { isOutside, type Section } from '../section';

const JAPANESE_NAMES: Readonly<Record<string, string>> = {
  Keel: '平板竜骨',
  Bottom: '船底外板',
  'Outer bottom': '船底外板（ホッパ部）',
  Bilge: 'ビルジ外板',
  'Lower side': '船側外板（下部）',
  Side: '船側外板',
  'Upper side': '船側外板（上部）',
  'Sheer strake': '舷側厚板',
  Deck: '上甲板',
  'Deck stringer': '梁上側板',
  'Second deck': '第二甲板',
  'Tween deck': '中甲板',
  'Tween deck girder': '中甲板ハッチサイドガーダ',
  'Hatch coaming': 'ハッチコーミング',
  'Coaming top': 'コーミング頂板',
  'Bench side': 'ベンチ側板',
  'Bench top': 'ベンチ頂板',
  'Wing tank bottom': 'ウイングタンク底板',
  'Upper inner side': '内殻縦通隔壁（上部）',
  'Duct top': 'ダクトキール頂板',
  'Duct side': 'ダクトキール側板',
  'Inner bottom': '内底板',
  'Inner side': '内殻縦通隔壁',
  Hopper: 'ホッパ斜板',
  Topside: 'トップサイドタンク斜板',
  'Hatch side girder': 'ハッチサイドガーダ',
  'Centre girder': '中心線桁板',
  'Side girder': '側桁板',
  Girder: '側桁板',
  Stringer: '水平桁',
  'Centre bulkhead': '中心線縦通隔壁',
  Inside: '内部',
  Hold: '貨物倉',
  'Pipe duct': 'パイプダクト',
  'Double bottom tank': '二重底タンク',
  'Topside tank': 'トップサイドタンク',
  'Wing tank': 'ウイングタンク',
  Passage: '甲板下通路',
  'Longitudinal bulkhead': '縦通隔壁',
  'Centre cargo tank': 'センター貨物油タンク',
  'Wing cargo tank': 'ウイング貨物油タンク',
  'Cargo tank': '貨物油タンク',
  'Ballast tank': 'バラストタンク',
};

export const inJapanese = (name: string): string =>
  isOutside(name) ? name : name.replace(/^\D+?(?= \d+$|$)/, (stem) => JAPANESE_NAMES[stem] ?? stem);

/** A template's section, which is named in English, with its plates and compartments named in `language`. */
export function sectionIn(language: Language, section: Section): Section {
  if (language === 'en') return section;
  return {
    ...section,
    plates: section.plates.map(({ name, left, right, ...plate }) => ({
      name: inJapanese(name),
      ...plate,
      left: left && inJapanese(left),
      right: right && inJapanese(right),
    })),
    stiffeners: section.stiffeners.map((row) => ({ ...row, plate: inJapanese(row.plate) })),
    ...(section.frames && { frames: section.frames.map((row) => ({ ...row, plate: inJapanese(row.plate) })) }),
    compartments: section.compartments?.map((space) => ({ ...space, name: inJapanese(space.name) })),
    ...(section.spaces && {
      spaces: section.spaces.map((mark) => ({ ...mark, compartment: inJapanese(mark.compartment) })),
    }),
  };
}
