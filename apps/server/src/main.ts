#!/usr/bin/env node
import { serve } from "./cli/serve.ts";
import { loadSettings } from "./settings/settings.ts";

await serve(loadSettings(process.env));
