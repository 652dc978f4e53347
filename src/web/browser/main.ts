/** The explorer's script. */
import { prepareDocument } from '../../output/html/browser/enliven.js';
import { handleFiles } from './files.js';
import { reload, startNavigation } from './navigation.js';
import { showPictures } from './pictures.js';
import { keepPasted, takeFromAddress } from './token.js';
import { watchGraph } from './watch.js';

prepareDocument();
startNavigation(showPictures);
handleFiles();
document.addEventListener('submit', (event) => {
  const form = event.target as HTMLFormElement;
  if (form.id !== 'token-form') return;
  event.preventDefault();
  keepPasted(String(new FormData(form).get('token')));
  reload();
});
// A new address that is pasted over an old one of the same port loads no page.
addEventListener('hashchange', () => void takeFromAddress().then((wasThere) => wasThere && reload()));
void takeFromAddress().finally(watchGraph);
