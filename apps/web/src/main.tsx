import { TenureProvider } from "@tenure/client/react";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { Router } from "wouter";
import { App } from "./app.tsx";
import { BASE_PATH, tenure } from "./tenure.ts";
import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/shell.css";
import "./styles/content.css";
import "./styles/charts.css";
import "./styles/logs.css";
import "./styles/second-factor.css";

const root = document.getElementById("root");
if (!root) throw new Error("index.html has no #root");

createRoot(root).render(
  <StrictMode>
    <TenureProvider client={tenure}>
      <Router base={BASE_PATH}>
        <App />
      </Router>
    </TenureProvider>
  </StrictMode>,
);
