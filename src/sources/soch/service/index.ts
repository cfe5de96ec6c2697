export { SochService } from './soch-service.js';
