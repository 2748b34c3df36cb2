import { memo } from 'react';
import { formatNumber } from '../../calc/format';
import { t } from '../../calc/text';
import { JOIN_TOLERANCE, type SectionGeometry } from '../../hull/geometry/types';
import { type SectionProperties, sectionProperties } from '../../hull/properties';
import { isBlocking, sectionError } from '../../hull/read/faults';
import { lengthFaults, misfits, type ShipSize } from '../../hull/read/shipFaults';
import { readSection, type SectionFault, type SectionReading } from '../../hull/readSection';
import { say, tr } from '../language';
import { Button } from '../widgets/Button';
import { Icon } from '../widgets/Icon';
import { Sym } from '../widgets/Words';

const MOST_LISTED = 50;

const LINES = [
  ['A', 'm²', t('Area', '断面積')],
  ['z_n', 'm', t('Neutral axis', '中性軸の高さ')],
  ['I_y', 'm⁴', t('Inertia, vertical', '断面二次モーメント（縦）')],
  ['I_z', 'm⁴', t('Inertia, horizontal', '断面二次モーメント（水平）')],
  ['Z_deck', 'm³', t('Modulus, deck', '断面係数（甲板）')],
  ['Z_bottom', 'm³', t('Modulus, bottom', '断面係数（船底）')],
  ['mass', 't/m', t('Mass per metre', '単位長さ当たり質量')],
] as const;

interface Properties {
  gross: SectionProperties;
  net50: SectionProperties;
}

/** A section with an error has no properties. */
export function survey(section: unknown, ship: ShipSize = {}): SectionReading & { properties?: Properties } {
  const reading = readSection(section);
  if (!reading.ok) return reading;
  const { geometry } = reading;
  const ofAnotherShip = misfits(geometry, { ...ship, x: reading.section.x }).map(({ message }) =>
    sectionError('implausible', message),
  );
  return {
    ...reading,
    faults: [...ofAnotherShip, ...lengthFaults(geometry, ship), ...reading.faults],
    properties: { gross: sectionProperties(geometry, 'gross'), net50: sectionProperties(geometry) },
  };
}

const PropertyTable = memo(({ properties }: { properties: Properties }) => (
  <table className="plain" aria-label={tr('Section properties', '断面性能')}>
    <thead>
      <tr>
        <td />
        <th className="number">{tr('Gross', 'グロス')}</th>
        <th className="number">net50</th>
        <td />
      </tr>
    </thead>
    <tbody>
      {LINES.map(([key, unit, label]) => (
        <tr key={key}>
          <th scope="row">
            {say(label)} {key !== 'mass' && <Sym symbol={key} />}
          </th>
          <td className="number">{formatNumber(properties.gross[key])}</td>
          <td className="number">{formatNumber(properties.net50[key])}</td>
          <td className="muted">{unit}</td>
        </tr>
      ))}
    </tbody>
  </table>
));

function FaultList({ faults, onPick }: { faults: readonly SectionFault[]; onPick(fault: SectionFault): void }) {
  const more = faults.length - MOST_LISTED;
  return (
    <ul className="section-faults" aria-label={tr('Faults', '入力の誤り・注意')}>
      {faults.slice(0, MOST_LISTED).map((fault, index) => (
        <li key={index} className={isBlocking(fault) ? 'problem' : 'warning'}>
          <button type="button" onClick={() => onPick(fault)}>
            <Icon name={isBlocking(fault) ? 'cross' : 'warning'} />
            <span>{say(fault.message)}</span>
          </button>
        </li>
      ))}
      {more > 0 && <li className="note">{tr(`And ${more} more.`, `ほか ${more} 件`)}</li>}
    </ul>
  );
}

interface Props {
  geometry: SectionGeometry;
  faults: readonly SectionFault[];
  properties?: Properties;
  onFault(fault: SectionFault): void;
  onCell(cell: number): void;
}

/** What is still to be mended or named, and the properties. */
export function SectionSummary({ geometry, faults, properties, onFault, onCell }: Props) {
  const { cells, symmetric, plates } = geometry;
  const unnamed = [...cells.entries()].filter(
    ([, { name, outline }]) => name === undefined && (!symmetric || outline.some(({ y }) => y > JOIN_TOLERANCE)),
  );
  const [next] = unnamed[0] ?? [];
  if (plates.length === 0 && faults.every(({ code, row }) => code === 'blank' && row === undefined)) {
    return (
      <p className="note">
        {tr(
          'Draw the plates along their mid-thickness: click their ends, or type the points above. Give each its role and scantlings, then click each space to say what it is.',
          '板厚中心線に沿って、端点をクリックするか上の欄に座標を入力して板を描きます。各板の種類と寸法を入力し、空間をクリックして区画を指定してください。',
        )}
      </p>
    );
  }
  return (
    <section className="stack">
      {next !== undefined && (
        <p>
          <Button icon="question" onClick={() => onCell(next)}>
            {tr(`Name the next space (${unnamed.length} left)`, `次の空間を指定（残り ${unnamed.length}）`)}
          </Button>
        </p>
      )}
      {!properties && (
        <p className="callout error" role="status">
          {tr('Nothing is calculated until these errors are mended.', '次の誤りを修正するまで計算できません。')}
        </p>
      )}
      {faults.length > 0 && <FaultList faults={faults} onPick={onFault} />}
      {properties && (
        <div>
          <h2>{tr('Section properties', '断面性能')}</h2>
          <PropertyTable properties={properties} />
        </div>
      )}
      {faults.length === 0 && (
        <p className="note">{tr('No faults found in the geometry.', '形状の誤りは見つかりませんでした。')}</p>
      )}
    </section>
  );
}
