import { expose } from 'comlink';
import { VerbService } from '../src/ui/verbs/service';

expose(new VerbService());
