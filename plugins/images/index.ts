import './images.css';

export { ImageViewer } from './image-viewer';
