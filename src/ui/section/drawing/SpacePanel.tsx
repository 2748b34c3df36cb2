import { useState } from 'react';
import type { RawInputs } from '../../../calc/model/check';
import type { Cell, SectionGeometry } from '../../../hull/geometry/types';
import type { Point } from '../../../hull/plane';
import type { SectionFault } from '../../../hull/readSection';
import { COMPARTMENT_KINDS, COMPARTMENT_LABELS, OUTSIDE_LABELS } from '../../../hull/section';
import { say, tr } from '../../language';
import { Button, IconButton } from '../../widgets/Button';
import { namesIn, rowsOf } from '../draft';
import { spaceTitle } from '../shapes';
import { changeSection } from '../shownSection';
import { RowFields } from './RowFields';
import { withNewCompartment, withSpaceNamed } from './spaceEdits';

const OF_HOLDS = ['cargoMass', 'reposeAngle', 'ballastHold', 'woodenCeiling'];
const OF_TANKS = ['P_PV', 'heated'];

interface Props {
  section: unknown;
  geometry: SectionGeometry;
  faults: readonly SectionFault[];
  cell: Cell;
  /** A point in it. */
  at: Point;
  onClose(): void;
}

/** Asks what a space is, and then edits its compartment. */
export function SpacePanel({ section, geometry, faults, cell, at, onClose }: Props) {
  const [isChanging, setChanging] = useState(false);
  const space = geometry.spaces.find(({ source }) => source.name === cell.name);
  const isAsking = isChanging || cell.name === undefined;
  const others = namesIn(section, 'compartments').filter((name) => name !== cell.name);
  const answer = (change: (old: RawInputs) => RawInputs) => () => {
    changeSection(change);
    setChanging(false);
  };
  return (
    <section className="selection" aria-label={tr('Selection', '選択中の項目')}>
      <header className="row">
        <h2>{isAsking ? tr('What is this space?', 'この空間の種類を選んでください') : say(spaceTitle(cell.name))}</h2>
        <span className="spacer" />
        <IconButton icon="cross" label={tr('Select nothing', '選択を解除')} onClick={onClose} />
      </header>
      {isAsking ? (
        <>
          {others.length > 0 && (
            <fieldset className="row tight">
              <legend>{tr('Part of a compartment', '既存の区画の一部')}</legend>
              {others.map((name) => (
                <Button key={name} onClick={answer((old) => withSpaceNamed(old, at, name))}>
                  {name}
                </Button>
              ))}
            </fieldset>
          )}
          <fieldset className="row tight">
            <legend>{tr('A new compartment', '新しい区画')}</legend>
            {COMPARTMENT_KINDS.map((kind) => {
              const label = say(COMPARTMENT_LABELS[kind]);
              return (
                <Button key={kind} icon="plus" onClick={answer((old) => withNewCompartment(old, at, kind, label))}>
                  {label}
                </Button>
              );
            })}
          </fieldset>
          <fieldset className="row tight">
            <legend>{tr('Outside the hull', '船外')}</legend>
            {Object.entries(OUTSIDE_LABELS).map(([name, label]) => (
              <Button key={name} onClick={answer((old) => withSpaceNamed(old, at, name))}>
                {say(label)}
              </Button>
            ))}
          </fieldset>
        </>
      ) : (
        <>
          {space && space.row < rowsOf(section, 'compartments').length && (
            <RowFields
              section={section}
              faults={faults}
              table="compartments"
              row={space.row}
              rare={space.source.kind === 'cargo-hold' ? OF_TANKS : OF_HOLDS}
            />
          )}
          <p>
            <Button onClick={() => setChanging(true)}>
              {tr('This space is something else', 'この空間を別の区画にする')}
            </Button>
          </p>
        </>
      )}
    </section>
  );
}
