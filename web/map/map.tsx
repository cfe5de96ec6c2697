import 'maplibre-gl/dist/maplibre-gl.css';
import { createRoot } from 'react-dom/client';
import { App } from './app.js';
import './styles/page.css';
import './styles/controls.css';
import './styles/panel.css';
import './styles/map.css';
import './styles/phone.css';

const root = document.getElementById('app');
if (root) createRoot(root).render(<App />);
