import { expose } from 'comlink';
import { SearchService } from '../src/ui/search/service';

expose(new SearchService());
