import { expose } from 'comlink';
import { browserEngine } from './engine.ts';

expose(browserEngine());
