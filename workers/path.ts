import { createPathApi } from "./path/api.ts";
import { serve } from "./serve.ts";

serve(createPathApi());
