import { memo, useMemo } from 'react';
import { verdictOf } from '../../calc/evaluate/result';
import type { Drawing } from '../../calc/figure/figure';
import { type ItemResult, itemName } from '../../project/links';
import { readingOf } from '../../rules/hull/projectSection';
import { plating, profile } from '../../rules/hull/sectionShapes';
import { isSectionCheck } from '../../rules/hull/survey/contract';
import { memberPaths, UTILISATION_LEGEND } from '../../rules/hull/survey/drawing';
import { surveyIn, surveyorOf } from '../../rules/hull/survey/survey';
import { DrawingView } from '../figure/DrawingView';
import { language, tr } from '../language';
import { PATHS } from '../route';
import { OutdatedBadge, StatusBadge, TrustBadges } from '../widgets/badges';

/** In grey until its members are judged. */
function drawingOf({ check, result }: ItemResult, section: unknown): Drawing | undefined {
  const survey = surveyIn(result);
  if (survey && check && isSectionCheck(check)) {
    const paths = memberPaths(surveyorOf(check, survey), survey);
    // Of a symmetric section one side is judged for both.
    const otherSide = survey.section.symmetric
      ? paths.map((path) => ({ ...path, points: path.points.map(({ y, z }) => ({ y: -y, z })) }))
      : [];
    const shapes = [...otherSide, ...paths].map(({ points, closed, tone }) =>
      (closed ? profile : plating)(points, tone),
    );
    return { kind: 'drawing', shapes, legend: UTILISATION_LEGEND };
  }
  const reading = readingOf(section);
  if (!reading.ok) return undefined;
  const { plates, stiffeners } = reading.geometry;
  const shapes = [
    ...plates.map(({ line }) => plating(line, 'muted')),
    ...stiffeners.map(({ outline }) => profile(outline, 'muted')),
  ];
  return { kind: 'drawing', shapes };
}

/** The section of an item that checks every member, coloured by their verdicts. */
export const JudgedSection = memo(({ one, section }: { one: ItemResult; section: unknown }) => {
  const { item, result, stale } = one;
  const drawing = useMemo(() => drawingOf(one, section), [one, section]);
  if (!drawing) return null;
  const members = surveyIn(result)?.members;
  const count = (verdict: string) => members?.filter((member) => member.verdict === verdict).length;
  return (
    <figure className="card judged-section" aria-busy={!!stale}>
      <figcaption>
        {stale ? <OutdatedBadge showsOld={!!members} /> : <StatusBadge status={verdictOf(result)} />}
        <a href={PATHS.item(item.id)}>{itemName(one, language())}</a>
        {!stale && <TrustBadges results={[result]} />}
        {members && (
          <small>
            {tr(
              `${count('pass')} pass, ${count('fail')} fail, ${count('open')} not judged`,
              `適合 ${count('pass')}、不適合 ${count('fail')}、未判定 ${count('open')}`,
            )}
          </small>
        )}
      </figcaption>
      <DrawingView drawing={drawing} title={tr('Utilisation of each member', '各部材の使用率')} maxHeight={300} />
    </figure>
  );
});
