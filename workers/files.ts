import { expose } from 'comlink';
import { fileReading } from '../src/storage/import';

expose(fileReading);
