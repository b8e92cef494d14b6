import { expose } from 'comlink';
import * as outline from './outline';

expose({ ...outline });
