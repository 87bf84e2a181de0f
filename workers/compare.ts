import { expose } from 'comlink';
import { CompareService } from '../src/ui/compare/service';

expose(new CompareService());
