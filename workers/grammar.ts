import { expose } from 'comlink';
import { GrammarService } from '../src/ui/grammar/service';

expose(new GrammarService());
