import { expose } from 'comlink';
import { AdaptationService } from '../src/ui/adapt/service';

expose(new AdaptationService());
