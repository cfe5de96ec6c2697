import { urlSetting } from '../setting-types.js';
import { defineSource } from '../source.js';
import { PhilartClient } from './client.js';
import { detailFields, loadDetails } from './details.js';
import { info, SITE } from './info.js';
import { fetchListnav } from './lists.js';
import { loadDataset } from './load.js';

export const philart = defineSource({
  id: info.id,
  settings: { url: urlSetting.default(SITE) },
  create({ url }, { http }) {
    const client = new PhilartClient(url, http);
    return {
      info,
      datasets: [
        {
          load: (onProgress) => loadDataset(client, onProgress),
          details: { fields: detailFields, load: (record) => loadDetails(client, record) },
        },
      ],
      async check() {
        const { entries } = await fetchListnav(client, 'tours');
        return `${entries.length} ${entries.length === 1 ? 'tour' : 'tours'} listed`;
      },
    };
  },
});
