import { atMost, choice, type Fields, holds, MECHANICS, num, type Scope, type Steps } from '../../../calc';
import type { DerivedRow, TableStep } from '../../../calc/model/steps';
import { type Text, t } from '../../../calc/text';
import { greatestBy, itemAt } from '../../../hull/lists';
import type { SectionRules } from './contract';
import { LABELS, LIST_METHOD } from './labels';
import type { ListRow, ProfileRow, StrakeRow } from './scantlingList';
import { type Survey, surveyOf } from './survey';
import { type MemberVerdict, VERDICTS } from './verdicts';

const optional = { optional: true } as const;
const gross = { ...optional, scantling: 'gross' } as const;
const net = { ...optional, scantling: 'net' } as const;
const JUDGED = 'verdict == "pass" or verdict == "fail"';

/** A member can fail with no utilisation, as where it has lost its stability. */
const criteriaOf = (label: Text) => [
  atMost('eta', '1', { label, basis: MECHANICS, when: 'has(eta)' }),
  holds('verdict == "pass"', { label, basis: MECHANICS, when: `(${JUDGED}) and not has(eta)` }),
];

const mapped = <From, To>(record: Readonly<Record<string, From>>, to: (value: From, key: string) => [string, To]) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => to(value, key)));

const judgementColumns = ({ requirements, memberChecks }: SectionRules): Fields => ({
  R_eH: num('N/mm²', LABELS.R_eH),
  t_c: num('mm', LABELS.t_c, { min: 0 }),
  requirement: choice(
    LABELS.requirement,
    mapped(requirements, ({ label }, key) => [key, label]),
    optional,
  ),
  check: choice(LABELS.check, Object.fromEntries(memberChecks.map(({ id, title }) => [id, title])), optional),
  eta: num('-', LABELS.eta, { min: 0, ...optional }),
  verdict: choice(t('Outcome', '判定'), VERDICTS),
});

const ownColumns = ({ columns = {} }: SectionRules): Fields =>
  mapped(columns, ({ field }, key) => [key, { ...field, ...optional }]);

const memberRow = ({
  name,
  values,
  load,
  worstLoad,
  requirement,
  check,
  eta,
  verdict,
  complete,
}: MemberVerdict): DerivedRow => ({
  name,
  ...values,
  p: worstLoad?.p,
  sigma_X: worstLoad?.sigma_X,
  load_case: load?.name,
  requirement,
  check,
  eta,
  verdict,
  complete,
});

const membersTable = (rules: SectionRules): TableStep => ({
  label: LABELS.members,
  from: {
    columns: {
      y: num('m', t('From the centreline', '船体中心線からの距離'), { signed: true }),
      z: num('m', t('Above the baseline', '基線からの高さ'), { signed: true }),
      s: num('m', t('Short side of the panel, or spacing', 'パネルの短辺又は心距'), optional),
      l: num('m', t('Long side of the panel, or span', 'パネルの長辺又はスパン'), optional),
      t: num('mm', t('Gross plate thickness', '板のグロス板厚'), gross),
      t_net: num('mm', LABELS.t_net, net),
      p: num('kN/m²', t('Pressure in its worst load case', '最も厳しい荷重ケースの面外圧力'), {
        signed: true,
        ...optional,
      }),
      sigma_X: num('N/mm²', t('Hull girder stress then, tension positive', '同ハルガーダ応力（引張が正）'), {
        signed: true,
        sign: 'tension-positive',
        level: 'strength',
        ...optional,
      }),
      ...judgementColumns(rules),
      ...ownColumns(rules),
    },
    words: ['load_case'],
    basis: MECHANICS,
    method: t(
      'The worst of its checks in all load cases. A minimum or continuity rule counts only where it fails',
      '全荷重ケース・全チェックのうち最も厳しい結果（最小寸法と連続性の要件は、不適合の場合のみ算入）',
    ),
    rows: (scope) => surveyOf(scope, rules).members.map(memberRow),
  },
  linkable: ['s', 'l', 't', 't_net', 't_c', 'R_eH', 'y', 'z', 'p', 'sigma_X', ...Object.keys(rules.columns ?? {})],
  show: ['y', 'z', 't_c', 'check', 'p', 'sigma_X', 'eta', 'verdict'],
  steps: {},
  criteria: criteriaOf(t('All members', '全部材')),
});

function listedRow({ name, R_eH, t_c, requirement, check, loadCase, eta, verdict, complete }: ListRow): DerivedRow {
  return { name, R_eH, t_c, requirement, check, load_case: loadCase, eta, verdict, complete };
}

export const marginOf = (offered: number, required?: number): number | undefined =>
  required === undefined ? undefined : Math.round(1000 * (offered - required)) / 1000;

function strakeRow(row: StrakeRow, { members }: Survey, { columns = {} }: SectionRules): DerivedRow {
  const { t_offered, t_required, t_c, needs } = row;
  const greatest = (key: string) => {
    const values = row.members.map((index) => itemAt(members, index).values[key]);
    return values.includes(undefined) ? undefined : greatestBy(values, (value) => value ?? 0);
  };
  return {
    t_offered,
    t_required,
    margin: marginOf(t_offered, t_required),
    t_net: t_offered - t_c,
    ...listedRow(row),
    ...mapped(needs, (need, key) => [`t_${key}`, need]),
    ...mapped(columns, (_, key) => [key, greatest(key)]),
  };
}

function profileRow(row: ProfileRow): DerivedRow {
  const { offered, required, A_offered, A_required, Z_offered, Z_required } = row;
  const margin = marginOf(A_offered, A_required);
  return { offered, required, A_offered, A_required, margin, Z_offered, Z_required, ...listedRow(row) };
}

interface ListTable {
  label: Text;
  columns: Fields;
  words?: string[];
  rows(survey: Survey): DerivedRow[] | undefined;
}

/** The screen and the PDF show the scantling list in a place of its own, so the workings do not repeat it. */
const listTable = (rules: SectionRules, { label, columns, words = [], rows }: ListTable): TableStep => ({
  label,
  from: {
    columns: { ...columns, ...judgementColumns(rules) },
    words: [...words, 'load_case'],
    basis: MECHANICS,
    method: LIST_METHOD,
    rows: (scope: Scope) => rows(surveyOf(scope, rules)) ?? [],
  },
  linkable: [...Object.keys(columns).filter((key) => key !== 'margin'), 't_c', 'R_eH'],
  show: [],
  steps: {},
  criteria: criteriaOf(label),
});

const PROFILES = {
  columns: {
    A_offered: num('cm²', LABELS.A_offered, gross),
    A_required: num('cm²', LABELS.A_required, gross),
    margin: num('cm²', LABELS.margin, { signed: true, ...optional }),
    Z_offered: num('cm³', LABELS.Z_offered, net),
    Z_required: num('cm³', LABELS.Z_required, net),
  },
  words: ['offered', 'required'],
};

const needColumns = ({ requirements }: SectionRules): Fields =>
  mapped(requirements, ({ label }, key) => [
    `t_${key}`,
    num('mm', t(`Required gross thickness: ${label.en}`, `要求グロス板厚：${label.ja}`), gross),
  ]);

export const surveyTables = (rules: SectionRules): Steps => ({
  members: membersTable(rules),
  strakes: listTable(rules, {
    label: LABELS.strakes,
    columns: {
      t_offered: num('mm', LABELS.t_offered, gross),
      t_required: num('mm', LABELS.t_required, gross),
      margin: num('mm', LABELS.margin, { signed: true, ...optional }),
      t_net: num('mm', LABELS.t_net, net),
      ...needColumns(rules),
      ...ownColumns(rules),
    },
    rows: (survey) => survey.list?.strakes.map((row) => strakeRow(row, survey, rules)),
  }),
  longitudinals: listTable(rules, {
    ...PROFILES,
    label: LABELS.longitudinals,
    rows: ({ list }) => list?.longitudinals.map(profileRow),
  }),
  frames: listTable(rules, {
    ...PROFILES,
    label: LABELS.frames,
    rows: ({ list }) => list?.frames.map(profileRow),
  }),
});
