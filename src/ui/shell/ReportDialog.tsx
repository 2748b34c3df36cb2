import { useForm } from 'react-hook-form';
import { verdictOf } from '../../calc/evaluate/result';
import { type Text, t } from '../../calc/text';
import { itemName } from '../../project/links';
import { DETAILS, type ReportOptions } from '../../report/options';
import { language, say, tr } from '../language';
import { downloadReport } from '../state/report';
import { useWorkspace } from '../state/workspace';
import { Button } from '../widgets/Button';
import { StatusBadge } from '../widgets/badges';
import { Dialog } from '../widgets/Dialog';

const CONTENTS: Record<ReportOptions['detail'], Text> = {
  summary: t(
    'To hand in: the scantling list, and each item with its inputs, governing formula and main chart.',
    '提出用です。部材寸法表と、各項目の入力、支配的な算式、主な図を載せます。',
  ),
  full: t('Every step, table and figure of every item.', '全項目のすべての計算過程、表、図を載せます。'),
  verdicts: t(
    'One line an item, with its warnings and what is unverified.',
    '各項目の判定と、警告及び未照合の一覧だけを載せます。',
  ),
};

export default function ReportDialog({ onClose }: { onClose(): void }) {
  const items = useWorkspace(({ evaluation }) => evaluation?.items) ?? [];
  const allIds = items.map(({ item }) => item.id);
  const { register, handleSubmit, watch, setValue } = useForm<ReportOptions>({
    defaultValues: { language: language(), detail: 'summary', amendments: false, withoutProject: false },
  });
  // All until the user chooses, since the dialog may open before the items are worked out.
  const itemIds = watch('itemIds') ?? allIds;
  const toggle = (id: string) => allIds.filter((other) => itemIds.includes(other) !== (other === id));
  const write = handleSubmit((choices) => {
    onClose();
    void downloadReport({ ...choices, itemIds: itemIds.length === allIds.length ? undefined : itemIds });
  });
  const radio = (name: 'language' | 'detail', value: string, label: string) => (
    <label key={value} className="option">
      <input type="radio" value={value} {...register(name)} />
      {label}
    </label>
  );
  const failing = items.filter(({ result }) => result.status === 'fail').map(({ item }) => item.id);

  return (
    <Dialog
      title={tr('PDF report', 'PDF 計算書')}
      onClose={onClose}
      actions={
        <Button look="primary" icon="download" disabled={items.length > 0 && itemIds.length === 0} onClick={write}>
          {tr('Download', 'ダウンロード')}
        </Button>
      }
    >
      <fieldset className="row">
        <legend>{tr('Language', '言語')}</legend>
        {radio('language', 'en', 'English')}
        {radio('language', 'ja', '日本語')}
      </fieldset>
      <fieldset className="row">
        <legend>{tr('Content', '内容')}</legend>
        {Object.entries(DETAILS).map(([value, label]) => radio('detail', value, say(label)))}
        <label className="option">
          <input type="checkbox" {...register('amendments')} />
          {tr('Chapter on amendments', '改正の影響の章')}
        </label>
        <p className="note">{say(CONTENTS[watch('detail')])}</p>
      </fieldset>
      <fieldset>
        <legend>{tr('Attachment', '添付')}</legend>
        <label className="option">
          <input type="checkbox" {...register('withoutProject')} />
          {tr('Leave the project file out', 'プロジェクトファイルを添付しない')}
        </label>
        <p className="note">
          {watch('withoutProject')
            ? tr(
                'For a third party. The project cannot be restored from this PDF.',
                '社外提出用です。この PDF からプロジェクトは復元できません。',
              )
            : tr(
                'The whole project is attached, with the items that are not printed.',
                '印刷しない項目も含め、プロジェクト全体を添付します。',
              )}
        </p>
      </fieldset>
      <fieldset>
        <legend>
          {tr('Items', '項目')} ({itemIds.length}/{allIds.length})
        </legend>
        <div className="row">
          <Button onClick={() => setValue('itemIds', allIds)}>{tr('All', 'すべて')}</Button>
          <Button onClick={() => setValue('itemIds', failing)}>{tr('Failing', '不適合のみ')}</Button>
          <Button onClick={() => setValue('itemIds', [])}>{tr('None', '選択解除')}</Button>
        </div>
        <div className="option-list">
          {items.map((one) => (
            <label key={one.item.id} className="option">
              <input
                type="checkbox"
                checked={itemIds.includes(one.item.id)}
                onChange={() => setValue('itemIds', toggle(one.item.id))}
              />
              <StatusBadge status={verdictOf(one.result)} compact />
              {itemName(one, language())}
            </label>
          ))}
        </div>
      </fieldset>
    </Dialog>
  );
}
