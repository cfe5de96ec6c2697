import 'leaflet/dist/leaflet.css';
import { createRoot } from 'react-dom/client';
import { App } from './app.js';
import './styles/page.css';
import './styles/panel.css';
import './styles/map.css';

const root = document.getElementById('app');
if (root) {
  const { tiles = '', attribution = '' } = root.dataset;
  createRoot(root).render(<App base={{ tiles, attribution }} />);
}
