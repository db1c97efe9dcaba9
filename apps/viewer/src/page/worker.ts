// Reads files off the page's thread.
import { serveReading } from '@triptych/formats/worker';

serveReading();
