import { memo } from 'react';
import { readSection } from '../../hull/readSection';
import { sectionFrom, TEMPLATES } from '../../hull/templates/catalogue';
import type { SectionTemplate } from '../../hull/templates/template';
import { say, tr } from '../language';
import { Icon } from '../widgets/Icon';
import { outline } from './SectionCanvas';
import { changeSection } from './shownSection';

const Thumbnail = memo(({ template }: { template: SectionTemplate }) => {
  const { plates, stiffeners, spaces, bounds } = readSection(sectionFrom(template)).geometry;
  const { yMin, yMax, zMin, zMax } = bounds;
  const tanks = spaces.flatMap(({ source, outlines }) => (source.kind === 'ballast' ? outlines : []));
  return (
    <svg className="thumbnail" viewBox={`${yMin} ${zMin} ${yMax - yMin} ${zMax - zMin}`} aria-hidden="true">
      <path d={outline({ kind: 'area', lines: tanks })} fill="var(--tone-water)" stroke="none" />
      <path d={outline({ kind: 'profile', lines: stiffeners.map((one) => one.outline) })} strokeWidth={0.6} />
      <path d={outline({ lines: plates.map(({ line }) => line) })} strokeWidth={1.5} />
    </svg>
  );
});

/** The ways to begin, for a project that has no section yet. */
export function SectionStart({ onTemplate }: { onTemplate(template: SectionTemplate): void }) {
  return (
    <div className="section-start">
      {TEMPLATES.map((template) => (
        <button key={template.id} type="button" className="card tile" onClick={() => onTemplate(template)}>
          <Thumbnail template={template} />
          <b>{say(template.title)}</b>
          <small>{tr('From a few main dimensions', '主要寸法から作成')}</small>
        </button>
      ))}
      <button
        type="button"
        className="card tile"
        onClick={() => changeSection((old) => ({ ...old, symmetric: true, plates: [], stiffeners: [] }))}
      >
        <Icon name="pencil" />
        <b>{tr('Draw it, or fill in empty tables', '作図する・空の表に入力する')}</b>
        <small>
          {tr('Click, type, paste or import the plates', '板をクリックで作図、又は入力・貼り付け・読み込み')}
        </small>
      </button>
    </div>
  );
}
