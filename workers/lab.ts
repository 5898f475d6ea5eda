import { createLabApi } from "./lab/api.ts";
import { serve } from "./serve.ts";

serve(createLabApi());
