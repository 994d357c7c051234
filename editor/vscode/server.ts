// The extension's own copy of the server, for projects that have none installed.
import { serve } from '../../compiler/lsp/server.js';

serve();
