import { isBlank } from '../../calc/evaluate/readField';
import type { Check } from '../../calc/model/check';
import type { Item } from '../../project/project';
import { tr } from '../language';
import { fillExample } from '../state/items';
import { Button } from '../widgets/Button';

export const isUnfilled = ({ inputs, members }: Item): boolean => !members && Object.values(inputs).every(isBlank);

/** It leads on an empty item. On any other it would replace the user's values, so it stands last and says so. */
export const ExampleButton = ({ item, check }: { item: Item; check: Check }) => (
  <Button onClick={() => fillExample(item, check)}>
    {isUnfilled(item)
      ? tr('Fill in the example', '例題を入力')
      : tr('Replace these values with the example', '入力値を例題で置き換える')}
  </Button>
);
