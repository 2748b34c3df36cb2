import { Fragment, useCallback, useRef, useState } from 'react';
import { useForm } from 'react-hook-form';
import type { Evaluation } from '../../project/evaluateProject';
import type { Project } from '../../project/project';
import { type Question, questionsOf } from '../../project/start/questions';
import { Field, type FormValues } from '../form/Field';
import { fieldState } from '../form/fieldState';
import { say, tr } from '../language';
import { PATHS } from '../route';
import { useCatalogue } from '../state/catalogue';
import { edit } from '../state/workspace';
import { Button } from '../widgets/Button';

const headingOf = ({ isShips, plan, heading }: Question) => (isShips && plan.input.group) || heading;

const isKnown = ({ key, isShips, isOpen, result }: Question) =>
  isShips && !isOpen && !result.problems.some(({ input }) => input === key);

function QuestionList({ questions }: { questions: Question[] }) {
  // What the ship had beforehand is not asked again. What is typed here stays in sight.
  const [known] = useState(() => questions.filter(isKnown).map(({ key }) => key));
  const [startsOpen] = useState(() => questions.some(({ isOpen }) => isOpen));
  const form = useForm<FormValues>();
  const latest = useRef(questions);
  latest.current = questions;
  const answer = useCallback((key: string, value: unknown) => {
    const question = latest.current.find((one) => one.key === key);
    if (question) edit((project) => question.answer(project, value), `question ${key}`);
  }, []);

  const shown = questions.filter(({ key, isOpen }) => isOpen || !known.includes(key));
  const open = shown.filter(({ isOpen }) => isOpen).length;
  return (
    <details className="card questions" open={startsOpen}>
      <summary>
        <h2>
          {open > 0
            ? tr(`Values still to enter: ${open}`, `未入力の値：${open} 件`)
            : tr('All values are entered', '必要な値は全て入力済みです')}
        </h2>
      </summary>
      <form
        className="fields"
        aria-label={tr('Values to enter', '入力する値')}
        onSubmit={(event) => event.preventDefault()}
      >
        {shown.map((question, index) => {
          const { key, plan, raw, result, heading, isOpen } = question;
          const isFirst = heading !== shown[index - 1]?.heading || headingOf(question) !== heading;
          return (
            <Fragment key={key}>
              {isFirst && <h3 className="eyebrow">{say(headingOf(question))}</h3>}
              <Field plan={plan} form={form} onChange={answer} {...fieldState(plan, raw, result)} isMissing={isOpen} />
            </Fragment>
          );
        })}
      </form>
    </details>
  );
}

/** The values that a project begun from a template still needs. */
export function Questions({ project, evaluation }: { project: Project; evaluation: Evaluation }) {
  const starter = useCatalogue(({ services }) => services.find(({ prefix }) => prefix === project.start)?.starter);
  const questions = starter ? questionsOf(project, evaluation, starter) : [];
  return questions.length > 0 && <QuestionList questions={questions} />;
}

export const TemplateNotice = () => (
  <div className="callout warn template-notice">
    <p>
      {tr(
        'The section is a template at the ship’s dimensions: a starting point, not a design. Its verdicts carry a warning until you have made its shape, scantlings and compartments this ship’s.',
        '断面はテンプレートを本船の寸法に合わせた初期値で、設計ではありません。形状、部材寸法及び区画を本船のものとして確認するまで、各判定に警告を表示します。',
      )}
    </p>
    <div className="row tight">
      <a className="button" href={PATHS.section}>
        {tr('Edit the section', '断面を編集')}
      </a>
      <Button icon="check" onClick={() => edit(({ start: _, ...project }) => project)}>
        {tr('It is now this ship’s section', '本船の断面として確定')}
      </Button>
    </div>
  </div>
);
