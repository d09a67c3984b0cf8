import { createTenureClient, type TenureClient } from "@tenure/client";

/** Empty, or such as `/tenure`. The server writes it into the page's `<base>`. */
export const BASE_PATH: string = new URL(document.baseURI).pathname.replace(/\/$/, "");

export const tenure: TenureClient = createTenureClient({ url: BASE_PATH });
