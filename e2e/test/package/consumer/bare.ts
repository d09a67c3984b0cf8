import { createTenureClient } from "tenure/client";

const { sessions } = await createTenureClient({ url: "/" }).session.list.query();
export const browser: string | undefined = sessions[0]?.device.browser;
// @ts-expect-error: there is no such field
sessions[0]?.token;
