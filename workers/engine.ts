import { expose } from 'comlink';
import { EngineService } from '../src/ui/engine/service';

expose(new EngineService());
