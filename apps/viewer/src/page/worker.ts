// Reads files, or runs filters, off the page's thread. The page says which by the worker's name.
import { serveFilters } from '@triptych/datasets/worker';
import { serveReading } from '@triptych/formats/worker';

if (self.name === 'filters') serveFilters();
else serveReading();
