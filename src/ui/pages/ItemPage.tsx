import { type ItemResult, itemName } from '../../project/links';
import { ItemHeader } from '../item/ItemHeader';
import { Workbench } from '../item/Workbench';
import { language } from '../language';
import { Verdict } from '../result/Verdict';
import { useWorkspace } from '../state/workspace';
import { NotFound, useTitle } from './Page';

function ItemView({ one }: { one: ItemResult }) {
  useTitle(itemName(one, language()));
  return (
    <div className="page stack">
      <ItemHeader one={one} />
      {one.check ? <Workbench one={one} check={one.check} /> : <Verdict result={one.result} />}
    </div>
  );
}

export default function ItemPage({ id }: { id: string }) {
  const one = useWorkspace(({ evaluation }) => evaluation?.items.find(({ item }) => item.id === id));
  return one ? <ItemView one={one} /> : <NotFound />;
}
