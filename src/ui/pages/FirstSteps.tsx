import type { ReactNode } from 'react';
import { type Text, t } from '../../calc/text';
import { say, tr } from '../language';

const stroke = (tone: string, d: string, width = 4) => (
  <path d={d} stroke={`var(--tone-${tone})`} strokeWidth={width} />
);

const SHIP = (
  <>
    <path d="M0 84h240v32H0Z" fill="var(--tone-water)" />
    <path
      d="M14 62h190l4-7h22l-14 34c8 4 5 15-4 15H44L30 84H16ZM28 62V32h24v30M34 32V20h8v12"
      fill="var(--tone-steel)"
      stroke="var(--ink)"
    />
    <path d="M64 62v-5h20v5m8 0v-5h20v5m8 0v-5h20v5m8 0v-5h20v5m8 0v-5h20v5M33 40h14M33 48h14" stroke="var(--ink)" />
    {stroke('primary', 'M24 130h194M24 125v10M218 125v10', 1.5)}
    <path d="M121 40v76" stroke="var(--tone-primary)" strokeDasharray="5 4" />
    <text x="121" y="145">
      L
    </text>
  </>
);

const HALF_SECTION = (
  <>
    {stroke('pass', 'M120 134h82M214 122V96M214 46V20')}
    {stroke('primary', 'M202 134a12 12 0 0 0 12-12M164 16v6l50 24M120 120v14M146 120v14M168 120v14M188 120v14', 3)}
    {stroke('warn', 'M214 96V46M214 20l-50-4M120 120h68')}
    {stroke('fail', 'M188 120l26-24')}
    {stroke(
      'muted',
      'M133 134v-5M157 134v-5M178 134v-5M198 134v-5M174 17v5M186 18v5M198 19v5M214 32h-6M214 112h-6',
      1.5,
    )}
  </>
);

const SECTION = (
  <>
    {HALF_SECTION}
    <g transform="matrix(-1 0 0 1 240 0)">{HALF_SECTION}</g>
    <text x="150" y="84" fill="var(--fail)">
      19 &lt; 20.5 mm
    </text>
    {stroke('fail', 'M180 90l16 14', 1)}
  </>
);

const REPORT = (
  <>
    <path d="M76 12V4h104v134h-12M64 12h104v134H64Z" stroke="var(--line-strong)" />
    {stroke('ink', 'M74 25h50')}
    {stroke('steel', 'M90 40h68M90 53h56M90 66h62')}
    {stroke('pass', 'M74 40l3 3 5-6M74 53l3 3 5-6M74 66l3 3 5-6', 2)}
    <text x="116" y="90" fontStyle="italic">
      σ = M / Z
    </text>
    {stroke('muted', 'M76 100v36h82', 1)}
    {stroke('primary', 'M76 136c22-34 36-38 80-22', 2)}
  </>
);

const STEPS: [picture: ReactNode, title: Text, detail: Text][] = [
  [
    SHIP,
    t('Enter the ship', '主要目を入力'),
    t(
      'Her type, contract date and size tell which rules govern her.',
      '船種、建造契約日、主要寸法から適用規則を示します。',
    ),
  ],
  [
    SECTION,
    t('See every member judged', '全部材を判定'),
    t(
      'One click gives a section to edit. Each formula shows its clause.',
      'ワンクリックで断面を作成し、編集できます。各算式には条文を示します。',
    ),
  ],
  [
    REPORT,
    t('Download the PDF', 'PDF を出力'),
    t(
      'Inputs, working and charts, in English or Japanese.',
      '入力値、計算過程、グラフを日本語又は英語の計算書にまとめます。',
    ),
  ],
];

export const FirstSteps = () => (
  <ol className="card first-steps" aria-label={tr('How it works', '使い方')}>
    {STEPS.map(([picture, title, detail], index) => (
      <li key={title.en}>
        <svg viewBox="0 0 240 150" aria-hidden="true">
          {picture}
        </svg>
        <p>
          <b>
            {index + 1}. {say(title)}
          </b>
          <span className="muted">{say(detail)}</span>
        </p>
      </li>
    ))}
  </ol>
);
