import { expose } from 'comlink';
import { packBackup } from '../src/storage/backup';
import { readFiles } from '../src/storage/import';

expose({ readFiles, packBackup });
