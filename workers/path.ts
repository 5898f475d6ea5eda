import { serve } from "../src/rpc/serve.ts";
import { createPathApi } from "./path/api.ts";
import { questions } from "./path/questions.ts";

serve({ ...createPathApi(), ...questions });
